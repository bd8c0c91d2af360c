(** The hypotheses of Section 7's theorems can be met. The function is parity, H is {1}, and the
    graph is the matching along x_1. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Library.Sums Library.Averages Library.Cube.
From Unateness Require Import Library.Flips Library.Numbers Library.Bounds Library.Growth.
From Unateness Require Import Library.Parity Generated.Types Definitions.Edges Definitions.Graphs.
From Unateness Require Import Definitions.Revealing Definitions.DenseSubgraphs.
From Unateness Require Import HighInfluence.ChangeChance HighInfluence.Peeling.
From Unateness Require Import HighInfluence.Examples HighInfluence.
Local Open Scope R_scope.

Notation single := [:: 1%N].
Notation even := (predC parity).
Notation matching := (influence_graph parity single).
Notation origin n := (nseq n false).
Notation sigma n := (density n even).

(** What the examples use at one large n. The density of the even points serves as alpha. *)
Record instance (n : nat) : Prop := {
  _ : (1 < n)%N;
  _ : 600 <= log2 (INR n);
  _ : size (origin n) = n;
  _ : are_parts n [:: single];
  _ : is_revealing parity (origin n) [:: single] 1 (1 / 2);
  _ : ~~ is_revealing (fun=> false) (origin n) [:: single] (1 / 2) (1 / 2 / 2);
  _ : 0 < sigma n <= 1;
  _ : {subset single <= variables n};
  _ : forall i, i \in single -> sigma n <= influence n parity i;
  _ : good_graph n parity matching false 1 even parity;
  _ : dense_subgraph n parity single 1 (sigma n) false 1 even parity;
  _ : density n (good_point n parity matching 1 even parity single) <= sigma n / 100;
  _ : exists2 y, size y = n & good_point n parity matching 1 even parity (variables n) y }.

Lemma large_instance n : (100 < n)%N -> 600 <= log2 (INR n) -> instance n.
Proof.
move=> many large; have n2 := large_gt1 large; have n0 := ltnW n2.
have xn := size_nseq n false; have real := first_variables n0; have good := matching_good n0.
have some := even_density n0; have small := good_density_small good.
split=> //; rewrite ?one_part_revealing ?parity_no_good_point //; try lra.
- exact: one_part n0.
- by apply/at_leastP; rewrite (parity_change xn) //=; lra.
- by apply/at_leastP; rewrite change_chanceE //=; lra.
- by move=> i /real /parity_influence ->; lra.
- by split; [exists 0%N|do 2!split=> //; rewrite INR_1; apply: div_le; nra].
- by have [y yn odd] := parity_point true n0; exists y; last apply: parity_good_point.
Qed.

Lemma at_large_n N (P : nat -> Prop) :
  (forall n, (N <= n)%N -> instance n -> P n) -> infinitely_often P.
Proof.
move=> met least; have [n + [_ large]] := large_beyond (maxn (maxn least N) 101).
by rewrite !geq_max => /andP [/andP [? ?] ?]; exists n => //; apply/met/large_instance.
Qed.

Tactic Notation "large" ident(n) "from" constr(N) :=
  apply: (at_large_n N) => n ? [? ? ? ? ? ? ? ? ? ? ? ? ?].

(** Meets the hypotheses one by one, once each variable has its value. *)
Ltac meet := rewrite ?[size single]/= ?INR_1 ?log2_1 ?pow_1;
  do ?[assumption | apply: conj | apply: And4]; rewrite ?variables_uniq //; try lra.

Lemma lemma_7_2_repaired_example : can_be_met lemma_7_2_repaired.
Proof. by large n from 0%N; exists parity, (origin n), [:: single], (1 / 2), 1; meet. Qed.

Lemma lemma_7_2_repaired_queries_example : can_be_met lemma_7_2_repaired_queries.
Proof. by large n from 0%N; exists parity, (origin n), [:: single], (1 / 2), 1; meet. Qed.

Lemma lemma_7_3_repaired_example : can_be_met lemma_7_3_repaired.
Proof.
large n from 0%N; exists 1%N, (fun=> false), (origin n), [:: single], 1, (1 / 2), 1; meet.
by have := @INR_ge2 n ltac:(done) => ?; apply: div_le; lra.
Qed.

Lemma lemma_7_3_repaired_accepts_example : can_be_met lemma_7_3_repaired_accepts.
Proof. by large n from 0%N; exists parity, (origin n), [:: single], 1, (1 / 2), 1; meet. Qed.

Lemma lemma_7_3_repaired_queries_example : can_be_met lemma_7_3_repaired_queries.
Proof. by large n from 0%N; exists parity, (origin n), [:: single], 1, (1 / 2), 1; meet. Qed.

Lemma lemma_7_4_few_variables_example : can_be_met lemma_7_4_few_variables.
Proof. by large n from 0%N; exists parity, single, 1%N, (sigma n); meet. Qed.

Lemma lemma_7_4_repaired_example : can_be_met lemma_7_4_repaired.
Proof. by large n from 0%N; exists parity, single, 1%N, (sigma n); meet. Qed.

Lemma lemma_7_4_not_skipped_example : can_be_met lemma_7_4_not_skipped.
Proof.
large n from 0%N; exists parity, single, 1%N, (sigma n), false, 1%N, even, parity, 1; meet.
by apply: div_le; nra.
Qed.

Lemma lemma_7_6_explicit_example : can_be_met lemma_7_6_explicit.
Proof.
apply: (at_large_n 0) => n _ [_ _ _ _ _ _ _ _ _ ? _ _ [y ? ?]].
by exists parity, single, (variables n), false, 1%N, even, parity, y; meet.
Qed.

Lemma lemma_7_6_holds_example : can_be_met lemma_7_6_holds.
Proof.
move=> N _; apply: (at_large_n N) => n ? [_ _ _ _ _ _ ? ? ? _ ? _ [y ? ?]].
by exists parity, (variables n), single, 1%N, (sigma n), 1%N, even, parity, y; meet.
Qed.

Lemma lemma_7_7_explicit_example : can_be_met lemma_7_7_explicit.
Proof. by large n from 0%N; exists parity, single, single, false, 1%N, even, parity; meet. Qed.

Lemma lemma_7_7_holds_example : can_be_met lemma_7_7_holds.
Proof.
move=> N _; large n from N.
by exists parity, single, single, 1%N, (sigma n), 1%N, even, parity; meet.
Qed.

Lemma corollary_7_8_explicit_example : can_be_met corollary_7_8_explicit.
Proof. by large n from 0%N; exists parity, single, single, false, 1%N, even, parity; meet. Qed.

Lemma corollary_7_8_holds_example : can_be_met corollary_7_8_holds.
Proof.
move=> K _ N _; large n from N.
by exists parity, single, single, 1%N, (sigma n), false, 1%N, even, parity; meet.
Qed.

Lemma lemma_7_9_repaired_example : can_be_met lemma_7_9_repaired.
Proof.
by large n from 0%N; exists 1%N, parity, single, single, 1%N, (sigma n), 1, ALL_REPAIRS; meet.
Qed.

Lemma lemma_7_9_repaired_queries_example : can_be_met lemma_7_9_repaired_queries.
Proof. by large n from 0%N; exists parity, single, 1%N, (sigma n), 1, NO_REPAIRS; meet. Qed.

Lemma lemma_7_10_queries_example : can_be_met lemma_7_10_queries.
Proof. by large n from 0%N; exists parity, single, 1%N, (sigma n), 1, NO_REPAIRS; meet. Qed.

Lemma lemma_7_10_any_power_example : can_be_met lemma_7_10_any_power.
Proof.
by large n from 0%N; exists 1%N, parity, single, single, 1%N, (sigma n), 1, NO_REPAIRS; meet.
Qed.

Lemma lemma_7_10_explicit_example : can_be_met lemma_7_10_explicit.
Proof. by large n from 0%N; exists parity, single, single, 1%N, (sigma n), 1, NO_REPAIRS; meet. Qed.

Lemma lemma_7_10_holds_example : can_be_met lemma_7_10_holds.
Proof.
move=> K j _; exists 1%N => N _; large n from N.
by exists parity, single, 1%N, (sigma n); meet; exists single; meet.
Qed.
