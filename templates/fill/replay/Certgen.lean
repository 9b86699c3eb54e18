import Certgen.Basic
import Certgen.Laws
import Certgen.Rules
import Certgen.Generic
import Certgen.Limits
import Certgen.Bridge
