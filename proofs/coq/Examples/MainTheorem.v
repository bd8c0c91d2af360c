(** The hypotheses of each theorem of MainTheorem.v and Theorem1.v can be met at once, at
    arbitrarily large n. Take ε = 1/4 and C = 2^21. A constant is unate, and parity is ε-far from
    unate and in Case 0. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Library.Bounds Library.Growth Generated.Types.
From Unateness Require Import Case2.Parameters MainTheorem.Parity MainTheorem Theorem1.
Local Open Scope R_scope.

Lemma large_often (P : nat -> Prop) :
  (forall n, 600 <= log2 (INR n) -> (1 < n)%N -> P n) -> infinitely_often P.
Proof.
move=> enough least; have [N /(_ _ (leq_addl least N)) large] := eventually_large.
by exists (least + N)%N; [apply: leq_addr|apply: enough (large_gt1 large)].
Qed.

Lemma constant_unate n : unate n (fun=> false). Proof. by exists false. Qed.

Lemma quarter : 0 < 1 / 4 <= 1. Proof. lra. Qed.

Lemma constant_in_range n least : 600 <= log2 (INR n) -> least <= 2 ^ 21 ->
  least <= 2 ^ 21 <= 4 * INR (capital_lambda n (1 / 4)) ^ 2.
Proof. by move=> large; have := lambda_ge_log (large_gt1 large) quarter; nra. Qed.

(** Meets each hypothesis of a claim whose numbers are chosen. *)
Ltac met := repeat first
  [ assumption | exact: I | exact: quarter | exact/leP | exact: constant_unate | exact: parity_far
  | exact: parity_in_case_0 | by apply: constant_in_range => //; lra | apply: conj ].

(** A tester is tried on a unate function and on a far one. *)
Ltac both_met := met; move=> ? _; split; [exists (fun=> false)|exists parity]; met.

Lemma theorem_1_case_0_example : can_be_met theorem_1_case_0.
Proof. by apply: large_often => n ? ?; exists parity, 1; met. Qed.

Lemma theorem_1_case_0_queries_example : can_be_met theorem_1_case_0_queries.
Proof. by apply: large_often => n ? ?; exists parity, 1; met. Qed.

Lemma theorem_1_queries_example : can_be_met theorem_1_queries.
Proof. by apply: large_often => n ? ?; exists parity, (1 / 4), (2 ^ 21), NO_REPAIRS; met. Qed.

Lemma theorem_1_sound_example : can_be_met theorem_1_sound.
Proof. by apply: large_often => n ? ?; exists parity, (1 / 4), (2 ^ 21), NO_REPAIRS; met. Qed.

Lemma theorem_1_one_sided_example : can_be_met theorem_1_one_sided.
Proof.
by apply: large_often => n ? ?; exists (fun=> false), (1 / 4), (2 ^ 21), NO_REPAIRS; met.
Qed.

Lemma theorem_1_rejects_example : can_be_met theorem_1_rejects.
Proof. by apply: large_often => n ? ?; exists parity, (1 / 4), (2 ^ 21); met. Qed.

Lemma theorem_1_edge_tester_example : can_be_met theorem_1_edge_tester.
Proof.
split; apply: large_often => n ? ?; exists (1 / 4); met.
  by exists (fun=> false); met.
by exists parity; met.
Qed.

Lemma theorem_1_confidence_example : can_be_met theorem_1_confidence.
Proof.
split; apply: large_often => n ? ?; exists (1 / 4), (99 / 100).
  by exists (fun=> false); met; lra.
by exists parity; met; lra.
Qed.

Lemma theorem_1_confidence_queries_example : can_be_met theorem_1_confidence_queries.
Proof. by apply: large_often => n ? ?; exists (1 / 4), (99 / 100); met; lra. Qed.

Lemma theorem_1_choice_example : can_be_met theorem_1_choice.
Proof. by apply: large_often => n ? ?; exists (1 / 4); both_met. Qed.

Lemma theorem_1_shipped_example : can_be_met theorem_1_shipped.
Proof. exact: theorem_1_edge_tester_example. Qed.

Lemma theorem_1_explicit_example : can_be_met theorem_1_explicit.
Proof. by apply: large_often => n ? ?; exists (1 / 4); both_met. Qed.

Lemma theorem_1_holds_example : can_be_met theorem_1_holds.
Proof. by move=> c k _; apply: large_often => n ? ?; exists (1 / 4); both_met. Qed.
