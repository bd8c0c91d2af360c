(** From a bound on the chance of failure to the printed chance of success. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Chance Library.Numbers.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma likely_unless n f A (p : program A) P (bad good : A -> bool) a b :
  always n f p P 0 -> chance f p bad <= exp a -> a <= b ->
  (forall r d, P r d -> ~~ bad r -> good r) -> 1 - exp b <= chance f p good.
Proof.
move=> runs rare /exp_le weaker /(chance_le_always runs).
by rewrite chance_not; lra.
Qed.

Lemma at_least_total a b : ~~ at_least a b -> at_least b a.
Proof. by move/at_leastP=> ?; apply/at_leastP; lra. Qed.
