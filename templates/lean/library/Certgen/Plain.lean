module
public import Certgen.Plain.Vocabulary
/-!
What the text that certgen writes for a plain statement refers to.
-/
