(** The explicit bounds of Section 2 and Appendix A are O(log n), or tend to 0. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Definitions.Edges Definitions.Searches.
From Unateness.Library Require Import Sums Numbers Bounds Flips Growth.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma over_log_vanishes least c delta : 0 < delta ->
  exists N, forall n, (N <= n)%N -> (least <= n)%N /\ c / log2 (INR n) <= delta.
Proof.
move=> delta0; have [N large] := log2_unbounded (maxn least 2) (c / delta).
exists N => n /large []; rewrite geq_max => /andP [? /log2_ge1 ?] ?; split=> //.
by apply: div_le; have := div_mulK c delta0; nra.
Qed.

Lemma power_of_log_vanishes least delta : 0 < delta ->
  exists N, forall n, (N <= n)%N -> (least <= n)%N /\ Rpower (3 / 4) (log2 (INR n)) <= delta.
Proof.
move=> delta0; have [N large] := log2_unbounded least (ln delta / ln (3 / 4)).
have falls : ln (3 / 4) < 0 by rewrite -ln_1; apply: ln_increasing; lra.
exists N => n /large [? ?]; split=> //; rewrite -(exp_ln delta) //; apply: exp_le.
have : ln delta / ln (3 / 4) * ln (3 / 4) = ln delta by field; lra.
by nra.
Qed.

Lemma search_cost_le n order d : (1 < n)%N -> are_variables n order ->
  (d <= 2 + up_log 2 (size order))%N -> INR d <= 5 * log2 (INR n).
Proof.
move=> n2 /are_variables_size short /INR_leq; rewrite INR_add INR_2.
have : (up_log 2 (size order) <= (up_log 2 n).+1)%N.
  by rewrite -up_logMp ?leq_up_log ?(leq_trans short) ?ltn_Pmull // ltnW.
by move/INR_leq; rewrite S_INR; have := up_log_le n2; have := log2_ge1 n2; lra.
Qed.

Lemma search_result_agree n f x order r :
  f x = f (flip x order) -> search_result n f x order r -> r = None.
Proof. by case: r => // -[y i] same [/eqP]. Qed.

Lemma search_result_differ n f x order r :
  f x <> f (flip x order) -> search_result n f x order r -> exists i y k,
    r = Some (Edge y i) /\ i \in order /\ i <> n.+1 /\
    (k <= size order)%N /\ y = flip x (take k order) /\ bichromatic f y i.
Proof.
case: r => // -[y i] _ [_ ? /eqP ? [k early [? iE]]]; exists i, y, k.
by do !split=> //; [rewrite iE mem_nth|apply: ltnW].
Qed.
