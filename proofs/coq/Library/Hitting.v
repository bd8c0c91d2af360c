(** How often a uniform subset meets a fixed set, from above and from below. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Subsets.
From Unateness Require Import Library.Chance Library.Numbers Library.Bounds Library.Sampling.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma chance_meets_le f given k wanted : uniq given -> (k <= size given)%N ->
  chance f (coin_subset given k) (fun t => has (fun i => i \in t) wanted)
    <= INR (size wanted) * (INR k / INR (size given)).
Proof.
move=> once small.
apply: Rle_trans (union_bound _ _ _ (fun t i => i \in t)) (sum_le_const _) => i _.
rewrite chance_mean mean_subset // -/(share _ _).
case: (boolP (i \in given)) => there; first by rewrite share_member //; apply: Rle_refl.
rewrite share_never => [|t /mem_subsets /(_ i) /contra]; last by apply.
case: (posnP k) => [->|k0]; first by rewrite INR_0 /Rdiv Rmult_0_l; lra.
by apply/div_ge0/INR_pos; [apply: pos_INR|lia].
Qed.

Section Hitting.
Variables (f : oracle) (given : seq nat) (k : nat).
Hypotheses (once : uniq given) (inside : (0 < k <= size given)%N).
Let small : (k <= size given)%N. Proof. by case/andP: inside. Qed.
Let rate := INR k / INR (size given).
Let rate_gt0 : 0 < rate. Proof. by apply: div_gt0; apply: INR_pos; lia. Qed.

(** Given that the subset holds [i], the rest of it is uniform. *)
Lemma share_member_and i (P : seq nat -> bool) : i \in given ->
  share (subsets given k) (fun t => (i \in t) && P (rem i t))
    = rate * share (subsets (rem i given) k.-1) P.
Proof.
move=> there; pose rest t := set_of [seq j <- t | j != i].
have restE t u : sorted ltn u -> (forall j, (j \in u) = (j != i) && (j \in t)) -> rest t = u.
  move=> up same; apply: increasing_eq => //; first exact/increasing_sort/undup_uniq.
  by move=> j; rewrite mem_sort mem_undup mem_filter same.
have without j t : t \in subsets (rem i given) j -> sorted ltn t /\ i \notin t.
  case/(subsetsP _ _ (rem_uniq i once)) => up sub _; split=> //.
  by apply/negP => /sub; rewrite mem_rem_uniq // inE eqxx.
rewrite /share (average_ext_in (h := fun t : seq nat => ind ((i \in t) && P (rest t)))); last first.
  move=> t /(subsetsP _ _ once) [up _ _]; rewrite (restE t (rem i t)) // => [|j].
    exact: (subseq_sorted ltn_trans (rem_subseq _ _)).
  by rewrite mem_rem_uniq ?increasing_uniq.
rewrite /rate; case: k inside => // j /= room; rewrite (@average_subsets_split i) //; last first.
  move=> t u same; rewrite same (restE t (rest u)) //; first exact/increasing_sort/undup_uniq.
  by move=> a; rewrite mem_sort mem_undup mem_filter same.
rewrite -/(share (subsets _ j.+1) _) share_never => [|t /without [_ /negbTE ->]] //.
rewrite Rmult_0_r Rplus_0_r; congr (_ * _); apply: average_ext_in => t /without [up out].
rewrite mem_head (restE _ t) // => a; rewrite inE.
by case: eqP => // ->; apply: negbTE.
Qed.

(** By the second moment: if each member of [wanted] is good for a share [a] of the subsets that
    hold it, then some member is good often. [r] is at most the expected overlap. *)
Lemma chance_some_good wanted (good : seq nat -> nat -> bool) a r :
  uniq wanted -> {subset wanted <= given} -> 0 <= a -> 0 < r <= INR (size wanted) * rate ->
  (forall t i, good t i -> i \in t) ->
  (forall i, i \in wanted -> a * rate <= chance f (coin_subset given k) (good^~ i)) ->
  a ^ 2 * (r / (1 + r)) <= chance f (coin_subset given k) (fun t => has (good t) wanted).
Proof.
move=> distinct sub a0 + member often; set mu := _ * rate => range.
pose G t := INR (count (good t) wanted); set p := chance _ _ _.
have first : a * mu <= mean f (coin_subset given k) G.
  rewrite (mean_ext _ _ (fun t => esym (sum_count wanted (good t)))) mean_sum.
  rewrite (_ : a * mu = INR (size wanted) * (a * rate)); last by rewrite /mu; ring.
  by apply: sum_ge_const => i /often; rewrite chance_mean.
have second : mean f (coin_subset given k) (fun t => G t ^ 2) <= mu + mu ^ 2.
  apply: Rle_trans (overlap_square once sub small distinct); rewrite mean_subset //.
  apply: average_mono => t; apply: pow_incr; split; first exact: pos_INR.
  by apply/INR_leq/sub_count => i /member.
have moments : mean f (coin_subset given k) G ^ 2
    <= mean f (coin_subset given k) (fun t => G t ^ 2) * p.
  by apply: second_moment => t; rewrite has_count /G; case: count.
have [p0 _] : 0 <= p <= 1 by apply: chance_bounds.
have : (a * mu) ^ 2 <= (mu + mu ^ 2) * p.
  apply: Rle_trans (Rmult_le_compat_r _ _ _ p0 second); apply: Rle_trans moments.
  by apply: pow_incr; split=> //; apply: Rmult_le_pos; lra.
move: (mu) (p) range p0; clear=> mu p range p0 ?; have ? : a ^ 2 * mu <= (1 + mu) * p by nra.
have ? : p <= a ^ 2 \/ a ^ 2 <= p by lra.
by rewrite /Rdiv -Rmult_assoc; apply: div_le; nra.
Qed.
End Hitting.
