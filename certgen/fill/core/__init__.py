"""What filling Coq and filling Lean share: elaborated statements, and bridges to the kernel."""
