(** Parity meets the hypotheses of Section 7: every edge is bichromatic, so every part reveals. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Cube Library.Flips Library.Numbers Library.Bounds.
From Unateness Require Import Library.Parity.
From Unateness Require Import Definitions.Edges Definitions.Graphs Definitions.Revealing.
From Unateness Require Import Definitions.FindingEdges HighInfluence.ChangeChance.
From Unateness Require Import HighInfluence.Partitions HighInfluence.Rounds.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

(** The edges along x_1 are a matching, which is 1-good. *)
Lemma matching_directions n (Y : pred point) x : 0 < n -> size x = n -> Y (flip x [:: 1]) ->
  directions n (influence_graph parity [:: 1]) Y x = [:: 1].
Proof.
move=> n0 xn Yy; have one : 1 \in variables n by rewrite mem_variables.
rewrite -[RHS](filter_pred1_uniq (variables_uniq n) one); apply: eq_filter => i /=.
rewrite /influence_graph inE; case: (i =P 1) => [->|_]; rewrite ?andbF // Yy.
by rewrite -/(bichromatic _ _ _) (parity_edge xn one).
Qed.

Lemma matching_good n : 0 < n ->
  good_graph n parity (influence_graph parity [:: 1]) false 1 (predC parity) parity.
Proof.
move=> n0; split=> // x xn /= side;
  rewrite /degree matching_directions //= ?parity_flip ?xn ?side //.
by rewrite (negbTE side).
Qed.

Lemma parity_point n b : 0 < n -> exists2 x, size x = n & parity x = b.
Proof.
case: n => // n _; exists (b :: nseq n false); first by rewrite /= size_nseq.
by rewrite /= (_ : parity _ = false) ?addbF //; elim: n.
Qed.

Local Open Scope R_scope.

Lemma parity_change n (x : point) (part : seq nat) : size x = n -> uniq part ->
  {subset part <= variables n} -> change_chance parity x part = ind (~~ nilp part) / 2.
Proof.
elim: part x => [|i rest IH] x xn once sub; first by rewrite change_chance_nil /=; lra.
rewrite (change_chance_edge once (mem_head _ _) (parity_edge xn (sub _ (mem_head _ _)))) /= eqxx.
have /andP [_ others] := once; have inside : {subset rest <= variables n}.
  by move=> j there; apply/sub/mem_behead.
by rewrite !IH ?size_flip //; lra.
Qed.

Lemma fibre_empty f items r j : uniq items -> j \in iota 1 r ->
  mean f (coin_map items r) (fun g => ind (nilp (fibre items g j))) = (1 - 1 / INR r) ^ size items.
Proof.
move=> + range; have r0 : (0 < r)%N by case: (r) range.
elim: items => // i rest IH /andP [new /IH {}IH]; rewrite mean_map_cons // [in RHS]/=.
have -> : 1 - 1 / INR r = share (iota 1 r) (fun k => k != j).
  by rewrite share_not ?size_iota // share_count size_iota count_uniq_mem ?iota_uniq // range.
rewrite Rmult_comm -average_scale; apply: average_ext => k.
rewrite share_not ?size_iota // share_count size_iota count_uniq_mem ?iota_uniq // range -IH.
rewrite -mean_scale_r; apply: mean_ext => g; rewrite [fibre _ _ _]/= {1}/assign eqxx.
case: eqP => _ /=; rewrite ?Rmult_0_r // Rmult_1_r; congr (ind (nilp _)).
by apply: eq_in_filter => l there; rewrite /assign ifN //; apply: contraNneq new => <-.
Qed.

(** 100 variables or more are expected to fill half of 100 parts. *)
Lemma parity_often_revealing n y pool : size y = n -> uniq pool -> {subset pool <= variables n} ->
  (100 <= size pool)%N -> often_revealing parity pool 100 (1 / 10) (1 / 10) (1 / 10) y.
Proof.
move=> yn once sub /INR_leq many; apply/at_leastP.
have : INR 100 = 100 := INR_IZR_INZ 100; have : (0 < 100)%N by [].
move: 100%N many => r many r0 rE;
  rewrite /revealing_chance chance_mean mean_partition // -chance_mean.
set items := sort _ _; have unique : uniq items by rewrite sort_uniq.
pose filled g := sum (iota 1 r) (fun j => ind (~~ nilp (fibre items g j))).
have counted g : filled g = INR (size (reveal parity y (fibres items r g) (1 / 10))).
  rewrite size_reveal count_map -sum_count; apply: sum_ext => j; congr ind.
  rewrite /= /reveals (parity_change yn) ?filter_uniq // => [|i].
    by case: nilp; apply/esym/at_leastP => /=; lra.
  by rewrite mem_filter mem_sort => /andP [_ /sub].
have : INR (size (iota 1 r)) * (1 / 2) <= mean parity (coin_map items r) filled.
  rewrite mean_sum; apply: sum_ge_const => j range.
  rewrite -chance_mean chance_not chance_mean fibre_empty // size_sort rE.
  suff: (1 - 1 / 100) ^ size pool <= 1 / 2 by lra.
  by apply: Rle_trans (miss_le _ _) _; [|apply: div_le]; lra.
set revealing := fun g => is_revealing _ _ _ _ _.
suff: mean parity (coin_map items r) filled
    <= 10 + (100 - 10) * chance parity (coin_map items r) revealing.
  by rewrite size_iota; lra.
apply: reverse_markov => [g|g /at_leastP]; last by rewrite -counted size_fibres; lra.
by rewrite /filled sum_count -rE -{2}(size_iota 1 r); apply/INR_leq/count_size.
Qed.

Lemma parity_good_point n y : (100 < n)%N -> size y = n -> parity y ->
  good_point n parity (influence_graph parity [:: 1%N]) 1 (predC parity) parity (variables n) y.
Proof.
move=> large yn odd; have n0 : (0 < n)%N by apply: leq_trans large.
rewrite /good_point odd matching_directions // ?muln1; last by rewrite /= parity_flip ?yn ?odd.
apply: (parity_often_revealing yn); rewrite ?filter_uniq ?variables_uniq //.
  by move=> i; rewrite mem_filter => /andP [].
rewrite size_filter; have := count_predC (pred1 1%N) (variables n).
rewrite count_uniq_mem ?variables_uniq // size_variables mem_variables n0 => total.
rewrite (@eq_count _ _ (predC (pred1 1%N))) => [|i]; last by rewrite inE.
by move: large; rewrite -{1}total.
Qed.

(** With S = {1}, nothing is left to partition, so no point is good. *)
Lemma parity_no_good_point n : (0 < n)%N ->
  let E := influence_graph parity [:: 1%N] in
  density n (good_point n parity E 1 (predC parity) parity [:: 1%N]) = 0.
Proof.
move=> n0 /=; rewrite /density (@eq_in_count _ _ pred0) ?count_pred0 ?INR_0; first lra.
move=> y /mem_cube yn; rewrite /good_point; case odd: (parity y) => //.
rewrite matching_directions //; last by rewrite /= parity_flip ?yn ?odd.
apply/at_leastP; have : (0 < 100 * 1)%N by [].
move: (100 * 1)%N => r /[dup] r0 /INR_pos ?;
  rewrite /revealing_chance chance_mean mean_partition //=.
rewrite /is_revealing size_reveal size_fibres count_map (@eq_count _ _ pred0) => [|j].
  by rewrite count_pred0 INR_0; case: at_leastP => /=; lra.
by apply/at_leastP; rewrite /fibre /= change_chance_nil; lra.
Qed.

Lemma even_density n : (0 < n)%N -> 0 < density n (predC parity).
Proof.
move=> n0; apply: div_gt0 (pow2_gt0 n); apply: INR_pos; rewrite -has_count.
have [x <- even] := parity_point false n0; apply/hasP; exists x; last by rewrite /= even.
by elim: (x) => // -[] z IH; rewrite /= mem_cat map_f ?orbT.
Qed.

Lemma first_variables n k : (k <= n)%N -> {subset variables k <= variables n}.
Proof. by move=> kn i; rewrite !mem_variables; lia. Qed.

Lemma one_part n k : (k <= n)%N -> are_parts n [:: variables k].
Proof.
by move=> kn; apply: are_parts_given (variables_uniq k) (first_variables kn) _ _; rewrite //= cats0.
Qed.

Lemma one_part_revealing f x part gamma delta : 0 < gamma <= 1 ->
  is_revealing f x [:: part] gamma delta = reveals f x delta part.
Proof.
move=> g01; rewrite /is_revealing size_reveal /=.
by case: reveals; apply/at_leastP; rewrite ?INR_0 ?INR_1; lra.
Qed.
