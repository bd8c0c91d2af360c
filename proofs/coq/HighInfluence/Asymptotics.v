(** From explicit constants to the print's "for all large n", 1/poly(n) and Õ. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Chance Library.Numbers.
From Unateness Require Import Library.Bounds Library.Growth Generated.Counts Generated.FindHiInf.
From Unateness Require Import Definitions.Edges Definitions.FindingEdges HighInfluence.FindHiInf.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Figure11.
Variables (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha C : R) (rep : repairs).
Hypotheses (n2 : (1 < n)%N) (input : search_input n given m alpha).
Notation figure := (find_hi_inf n given m alpha (paper C) rep).

Lemma find_hi_inf_within : within n f figure
  (2 ^ 34 * log2 (INR n) ^ 9 * (INR (size given) + INR (size given) / (alpha * INR m))).
Proof.
apply/always_within/(always_weaken (find_hi_inf_runs f C rep input 0 n2)) => found d [_ _].
have := pow_leq (j := 3) (k := 9) (log2_ge1 n2) isT; have := pow_R1_Rle _ 3 (log2_ge1 n2).
rewrite INR_0 /cost_per_variable /Rdiv; have := pos_INR (size given).
by move: (_ ^ 3) (_ ^ 9); clear; move=> *; nra.
Qed.

Lemma find_hi_inf_edges (E : revealed -> bool) : chance f figure E <= chance f figure (fun found =>
  E found && all (fun i => has (edge_along n f [:: i]) (revealed_edges found))
               (revealed_variables found)).
Proof.
apply: chance_le_always (find_hi_inf_runs f C rep input 0 n2) _.
move=> found _ [[/allP along _ same] _ _] ->; apply/allP => i; rewrite same => /mapP [e there ->].
by apply/hasP; exists e => //; case/and4P: (along e there) => *; apply/and4P; rewrite mem_head.
Qed.
End Figure11.
