(** Every edge of the gapped function meets condition 1 of Definition 4.2. Under a set that misses
    the address and has a true variable, no point of the parity subcube is persistent. So Preprocess
    nearly always leaves only the placeholder. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Preprocess.
From Unateness.Library Require Import Always Sums Averages Mean Chance Numbers Bounds Growth Cube.
From Unateness.Library Require Import Flips Subsets Sampling Orderings Hitting.
From Unateness.Definitions Require Import Edges Persistence Distributions StrongEdges Gapped.
From Unateness Require Import Preliminaries.EdgeFacts Preprocessing.Runs Scores.Preprocessed.
From Unateness Require Import Multiplexer.Scores.
From Unateness.Case3 Require Import GappedValues GappedSize GappedInfluence.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma distribution_h_runs n f xi m profile : (1 < n)%N -> 0 < xi < 1 -> (m <= n)%N ->
  always n f (distribution_h n xi m profile)
    (fun kept _ => are_variables n kept /\ n.+1 \in kept) 0.
Proof.
move=> n2 proper small; have last : n.+1 \in variables n.+1 by rewrite mem_variables /=.
apply: (@always_bind _ _ _ _ _ _ (fun start _ => are_variables n start /\ n.+1 \in start)).
  apply: always_bind (always_subset n f 0 (rem_uniq _ (variables_uniq _)) _) _.
    by rewrite size_rem // size_variables; lia.
  move=> t d [sub once _ _]; split; last exact: mem_head.
  apply/andP; split; first by rewrite /= leqnn; apply/allP => j /sub /mem_rem /[!mem_variables].
  by rewrite cons_uniq once andbT; apply/negP => /sub; rewrite mem_rem_uniqF ?variables_uniq.
move=> start d [valid there]; apply: always_bind (always_ordering n f _ d) _ => order e [same _].
have ok : are_variables n order.
  by rewrite /are_variables /in_range (perm_all _ same) (perm_uniq same).
apply: always_weaken (preprocess_runs f n2 proper profile e ok) _ => kept _ [sub once stays _].
by rewrite (are_variables_subset once sub ok) stays // (perm_mem same).
Qed.

Lemma placeholder_persistent n f x : (1 < n)%N -> size x = n -> persistent n f [:: n.+1] x.
Proof.
move=> n2 xn; have still k : changes f [:: n.+1] x k = 0.
  apply: share_never => t /mem_subsets sub; rewrite (@flip_ext x t [::]) ?flip_nil ?eqxx //.
  by move=> j range; apply/negP => /sub; rewrite inE; lia.
by rewrite /persistent !still andbb; apply/at_leastP; have := tolerance_bounds n2; lra.
Qed.

Section Preprocess.
Variables (n s : nat).
Hypothesis sized : gapped_size n s.
Notation f := (gapped n s).
Notation L := (log2 (INR n)).
Notation meets_front := (fun t : seq nat => has (fun j => j \in t) (iota 1 (s + 2))).
Let long := gapped_long sized.
Let room := gapped_room sized.
Let large := gapped_large sized.
Let n2 := large_gt1 large.
Implicit Types (x : point) (given t : seq nat).

Lemma parity_changes x t : size x = n -> all (bit x) (iota 3 s) -> uniq t ->
  {in t, forall j, (s + 2 < j <= n.+1)%N} -> (f x != f (flip x t)) = odd (size t) (+) (n.+1 \in t).
Proof.
move=> xn full once late; rewrite /gapped (@full_spared n s _ _ x t) ?full //; try lia; last first.
  by move=> j /late; rewrite mem_iota; lia.
rewrite (@odd_later_ones n s) //; try lia.
rewrite -(count_predC (pred1 n.+1) t) count_uniq_mem // oddD oddb.
rewrite (@eq_in_count _ _ (predC (pred1 n.+1))) => [|j /late]; last by rewrite mem_iota /=; lia.
by do 2!case: odd; case: (_ \in t).
Qed.

(** Half of the set holds the placeholder between a third and a half of the time. *)
Lemma parity_unsettled given : are_variables n given -> n.+1 \in given -> (1 < size given)%N ->
  ~~ meets_front given -> 1 / 2 ^ s <= unsettled n f given.
Proof.
case/andP=> /allP range once there two /hasPn late; rewrite -(share_full long room).
apply: (@share_le (eq_of (seq bool))) => x /mem_cube xn full; apply/nandP; left; apply/at_leastP.
set k := (size given %/ 2); have fits : (k <= size given)%N := leq_div _ _.
suff : 1 / 3 <= changes f given x k by have := small_tolerance sized; lra.
have -> : changes f given x k = share (subsets given k) (fun t => odd k (+) (n.+1 \in t)).
  apply: average_ext_in => t /(subsetsP _ _ once) [/increasing_uniq distinct sub <-].
  rewrite parity_changes // => j /sub inside; have := contraL (late j) inside.
  by have := range _ inside; rewrite mem_iota; lia.
have : 1 / 3 <= share (subsets given k) (fun t => n.+1 \in t) <= 1 / 2.
  have /andP [/INR_leq + /INR_leq] : (2 * k <= size given <= 3 * k)%N by rewrite /k; lia.
  rewrite share_member // !INR_mul !S_INR INR_0; have := INR_ge2 two => *.
  by split; [apply: le_div|apply: div_le]; lra.
by case: (odd k) => /=; rewrite ?share_not ?subsets_gt0 //; lra.
Qed.

Lemma front_rarely_met xi m : 0 < xi < 1 -> (m <= n)%N -> INR m <= cbrt (INR n) ^ 2 ->
  chance f (distribution_h n xi m (paper 1)) meets_front <= 1 / (2 * L).
Proof.
move=> proper fits few; have less := leq_trans (leq_pred m) fits.
apply: Rle_trans (chance_h_meets f _ n2 proper less _) _; first by rewrite mem_iota; lia.
apply: Rle_trans (chance_meets_le f _ (variables_uniq n) _) _; rewrite size_variables //.
have n0 := INR_pos (ltnW n2); rewrite size_iota; apply: le_div; first lra.
rewrite (_ : _ * (2 * L) = L ^ 2 * INR m.-1 / INR n); last first.
  by rewrite (gapped_log sized); field; lra.
apply: div_le => //; rewrite Rmult_1_l -{2}(cbrt_cube n0) -(tech_pow_Rmult _ 2).
apply: Rmult_le_compat (pow2_ge_0 _) (pos_INR _) (gapped_log_small sized) _.
exact: Rle_trans (INR_leq (leq_pred m)) few.
Qed.

Lemma gapped_survives_preprocessed eps x i : size x = n -> survives_preprocessed n f eps s x i.
Proof.
move=> xn; apply/allP => m; rewrite mem_filter => /andP [/at_leastP few /mapP [e _ mE]].
have fits : (m <= n)%N by apply: leq_INR; have := gapped_cbrt_le sized; lra.
apply/allP => k; rewrite mem_filter => /andP [/pow2_leq deep _]; apply/at_leastP.
have two : 2 ^ 1 <= 2 ^ s by apply: pow2_leq; lia.
have below : 1 / 2 ^ k <= 1 / 2 ^ s by apply: div_le_div; lra.
have proper : 0 < 1 / 2 ^ k < 1.
  have : 1 / 2 ^ k <= 1 / 2 by apply: div_le; lra.
  by split; [apply: div_gt0|]; lra.
apply: Rle_trans (chance_le_always
  (E := fun t => ~~ (meets_front t || at_least (unsettled n f t) (1 / 2 ^ k)))
  (distribution_h_runs f (paper 1) n2 proper fits) _).
  rewrite chance_not; apply/Rplus_le_compat_l/Ropp_le_contravar.
  apply: Rle_trans (chance_or _ _ _ _) _.
  rewrite (_ : 1 / L = 1 / (2 * L) + 1 / (2 * L)); last by field; lra.
  apply: Rplus_le_compat; first exact: front_rarely_met.
  by apply: rarely_unsettled; rewrite // ?fits ?mE ?expn_gt0 //; lra.
move=> kept _ [valid there] /norP [apart /at_leastP settled].
case: (leqP (size kept) 1) => [|/(parity_unsettled valid there) /(_ apart)]; last lra.
case: (kept) there => [|j []] // /[!inE] /eqP <- _.
by rewrite /persistent_edge !placeholder_persistent ?size_flip.
Qed.
End Preprocess.
