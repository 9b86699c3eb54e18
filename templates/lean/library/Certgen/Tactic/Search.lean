module
public meta import Lean.Elab.Term.TermElabM
public meta import Lean.Data.Json.Elab
public meta import Lean.Data.Json.Printer
/-! # Running certgen, and keeping what it finds -/
public meta section
namespace Certgen.Tactic
open Lean System

register_option certgen.program : String := {
  defValue := "certgen", descr := "the program that the tactic `certgen` runs: a name on the path, or a file" }

register_option certgen.timeout : Nat := {
  defValue := 60, descr := "the seconds for which the tactic `certgen` searches" }

/-- The exit code of a child that Lean could not start. -/
private def notStarted : UInt32 := 255

inductive Verdict
  | proved (proof : String)
  | refuted (message refutation : String)
  | unknown (message : String)

/-- The search ends when the elaboration is cancelled. -/
def search (request : Json) : CoreM Verdict := do
  let program := certgen.program.get (← getOptions)
  let missing {α} : CoreM α := throwError "certgen: the program `{program}` \
    is not installed, or is not on Lean's path.\n\
    Install it with `pip install` and the URL or folder of its repository, and restart the editor; \
    or name it with `set_option certgen.program \"/path/to/certgen\"`."
  let child ← try
      IO.Process.spawn { cmd := program, args := #["tactic"], setsid := true,
                         stdin := .piped, stdout := .piped, stderr := .piped }
    catch _ => missing
  let output ← IO.asTask child.stdout.readToEnd .dedicated
  let errors ← IO.asTask child.stderr.readToEnd .dedicated
  let wishes := json% { timeout: $(certgen.timeout.get (← getOptions)), refutation: true }
  let line := (request.mergeObj wishes).compress
  let sending ← IO.asTask (do child.stdin.putStrLn line; child.stdin.flush) .dedicated
  let cancellation := (← read).cancelTk?
  let mut code := none
  while code.isNone do
    if ← cancellation.elim (pure false) (·.isSet) then
      child.kill
      discard child.wait
      throwInterruptException
    IO.sleep 10
    code ← child.tryWait
  discard <| IO.wait sending
  if code == some notStarted then missing
  if code != some 0 then throwError "certgen: `{program} tactic` failed:\n{← IO.ofExcept errors.get}"
  let joined (lines : List String) := ("\n".intercalate lines).trimAscii.toString
  match (← IO.ofExcept output.get).splitOn "\n" with
  | "proved" :: proof => return .proved (joined proof)
  | "false" :: message :: refutation => return .refuted message (joined refutation)
  | "unknown" :: message => return .unknown (joined message)
  | other => throwError "certgen: `{program} tactic` gave no verdict:\n{joined other}"

private partial def ancestors (folder : FilePath) : List FilePath := folder :: folder.parent.elim [] ancestors

/-- The folder of the file that is being elaborated, and those above it. -/
private def foldersAbove : CoreM (List FilePath) := do
  let source := (← IO.currentDir) / (← getFileName)
  return source.parent.elim [] ancestors

def savedProof (path : String) : CoreM String := do
  let places := ((← foldersAbove) ++ [← IO.currentDir]).map (· / (path : FilePath))
  let some file ← places.findM? (·.pathExists) |
    throwError "certgen: there is no `{path}` beside this file or in a folder above it; `certgen?` writes it again"
  return (← IO.FS.readFile file).crlfToLf.dropPrefix "\uFEFF" |>.toString

/-- Writes a proof below the project's folder, and gives the path from there. -/
def save (text : String) : CoreM String := do
  let folders ← foldersAbove
  let isProject (folder : FilePath) :=
    ["lakefile.toml", "lakefile.lean", "Certgen/Found"].anyM fun name : String => (folder / name).pathExists
  let root := (← folders.findM? (isProject ·)).getD (folders.headD ".")
  let path := s!"Certgen/Found/{(BitVec.ofNat 64 text.hash.toNat).toHex}.proof"
  let draft := root / s!"{path}.{← IO.monoNanosNow}"
  IO.FS.createDirAll (root / "Certgen" / "Found")
  IO.FS.writeFile draft (text ++ "\n")
  IO.FS.rename draft (root / path)
  return path

end Certgen.Tactic
