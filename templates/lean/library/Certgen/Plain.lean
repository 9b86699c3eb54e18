module
public import Certgen.Plain.Lemmas
public import Certgen.Plain.Rings
public import Certgen.Plain.Reading
/-!
What the text that certgen writes for a plain statement refers to.
-/
