(* The table for Coquelicot's operations on the reals. Its sums are folds over `iota`. *)

Local Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import BinInt.
From Coquelicot Require Import Hierarchy.
From mathcomp Require seq.
From Certgen.Support Require Fields.
Require Import Certgen.Support.Reader.Tables.

Local Notation "'In' A , t" := (@Reads (@Fields.carrier A) t _) (at level 200, only parsing).

#[global] Hint Extern 1 (In ?A, zero) => same (@Fields.of_Z A 0) : certgen.
#[global] Hint Extern 1 (In ?A, one) => same (@Fields.of_Z A 1) : certgen.
#[global] Hint Extern 1 (In ?A, opp ?x) => same (@Fields.opp A x) : certgen.
#[global] Hint Extern 1 (In ?A, plus ?x ?y) => same (@Fields.plus A x y) : certgen.
#[global] Hint Extern 1 (In ?A, minus ?x ?y) => same (@Fields.minus A x y) : certgen.
#[global] Hint Extern 1 (In ?A, mult ?x ?y) => same (@Fields.mult A x y) : certgen.
#[global] Hint Extern 1 (In ?A, scal ?x ?y) => same (@Fields.mult A x y) : certgen.
#[global] Hint Extern 1 (Reads (abs ?x) _) => same (Rbasic_fun.Rabs x) : certgen.
#[global] Hint Extern 1 (Reads (norm ?x) _) => same (Rbasic_fun.Rabs x) : certgen.
#[global] Hint Extern 1 (Reads (seq.iota ?a ?n) _) => same (List.seq a n) : certgen.
