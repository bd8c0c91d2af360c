(** [coin_subset] is uniform on the subsets of a given size. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Mean.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Subsets.
Variable f : oracle.
Local Notation mean := (mean f).

Lemma size_choose items k : size (choose items k) = 'C(size items, k).
Proof. by elim: items k => [|a s IH] [|k] //=; rewrite size_cat size_map !IH binS addnC. Qed.

Lemma sum_threshold (u v : R) k m : (k <= m.+1)%N ->
  sum_f_R0 (fun j => if (j < k)%N then u else v) m = INR k * u + (INR m.+1 - INR k) * v.
Proof.
elim: m k => [[|[]]|m IH k] //; try by rewrite /INR /=; lra.
rewrite tech5 (S_INR m.+1) leq_eqVlt => /orP [/eqP ->|km]; last first.
  by rewrite IH // ltnNge -ltnS km /=; lra.
rewrite ltnSn (PartSum.sum_eq _ (fun=> u)) ?sum_cte ?(S_INR m.+1); first lra.
by move=> j ?; rewrite ifT //; lia.
Qed.

Lemma binomial_take m k : INR 'C(m, k) = INR k.+1 * INR 'C(m.+1, k.+1) / INR m.+1.
Proof.
have ? := @INR_pos m.+1 isT; rewrite -mult_INR multE -mul_bin_diag mult_INR /=; field; lra.
Qed.

Lemma binomial_skip m k : INR 'C(m, k.+1) = INR 'C(m.+1, k.+1) - INR 'C(m, k).
Proof. by rewrite binS plus_INR; ring. Qed.

Lemma mean_select items k g : (k <= size items)%N ->
  mean (select items k) g * INR 'C(size items, k) = sum (choose items k) g.
Proof.
elim: items k g => [[]|a s IH k] // g; first by rewrite /INR /=; lra.
move=> small; cbn [select mean size]; set m := size s in IH *.
under PartSum.sum_eq => j _ do rewrite (fun_if (mean^~ g)) mean_bind.
rewrite sum_threshold //; have ? := @INR_pos m.+1 isT; case: k small => [|k] small.
  have := IH 0%N g isT; rewrite !bin0 (_ : choose s 0 = [:: [::]]); last by case: (s).
  by cbn [choose] => <-; rewrite INR_0; field; lra.
have skip : mean (select s k.+1) g * INR 'C(m, k.+1) = sum (choose s k.+1) g.
  case: (leqP k.+1 m) => [/IH //|big].
  by rewrite (@size0nil _ (choose s k.+1)) ?size_choose bin_small //= INR_0; lra.
cbn [choose predn mean]; rewrite sum_cat sum_map -skip -IH //.
by rewrite (binomial_skip m k) (binomial_take m k); field; lra.
Qed.

Lemma subsets_gt0 given k : (k <= size given)%N -> (0 < size (subsets given k))%N.
Proof. by rewrite size_choose size_sort bin_gt0. Qed.

Lemma mean_subset given k g : (k <= size given)%N ->
  mean (coin_subset given k) g = average (subsets given k) g.
Proof.
move=> small; have /INR_pos := subsets_gt0 small.
rewrite mean_check /average -mean_select ?size_choose ?size_sort // => ?; field; lra.
Qed.

Lemma mem_subsets given k t : t \in subsets given k -> {subset t <= given}.
Proof.
move=> + i; rewrite /subsets -(mem_sort leq given); move: (sort _ _) => s.
elim: s k t => [|a s IH] [|k] t //=; try by rewrite inE => /eqP ->.
rewrite mem_cat => /orP [/mapP [u /IH su ->]|/IH su /su]; rewrite !inE; last first.
  by move->; rewrite orbT.
by case: (i == a).
Qed.

Lemma sum_choose_rem i s k g : i \in s -> (forall t u : seq nat, t =i u -> g t = g u) ->
  sum (choose s k.+1) g
    = sum (choose (rem i s) k) (fun t => g (i :: t)) + sum (choose (rem i s) k.+1) g.
Proof.
elim: s k g => // a s IH k g; rewrite inE eq_sym /= sum_cat sum_map.
case: eqP => [-> //|_ /= there] sets; rewrite (IH k g) // sum_cat sum_map.
case: k => [|k]; first by have none t : choose t 0 = [:: [::]]; [case: t|rewrite !none /=; lra].
rewrite IH // => [|t u tu]; last by apply: sets => j; rewrite !inE tu.
rewrite sum_cat sum_map (@sum_ext _ _ (fun t => g [:: a, i & t]) (fun t => g [:: i, a & t])).
  by rewrite /=; lra.
by move=> t; apply: sets => j; rewrite !inE orbCA.
Qed.

(** A uniform subset, by cases on whether it holds [i]. *)
Lemma mean_subset_split i given k g : i \in given -> (k < size given)%N ->
  (forall t u : seq nat, t =i u -> g t = g u) ->
  let w := INR k.+1 / INR (size given) in
  mean (coin_subset given k.+1) g =
    w * average (subsets (rem i given) k) (fun t => g (i :: t))
    + (1 - w) * average (subsets (rem i given) k.+1) g.
Proof.
move=> there small sets w; have /INR_pos := subsets_gt0 small.
have sorted : rem i (sort leq given) = sort leq (rem i given).
  apply: (sorted_eq leq_trans anti_leq); rewrite ?(sort_sorted leq_total) //.
    exact: (subseq_sorted leq_trans (rem_subseq _ _) (sort_sorted leq_total _)).
  rewrite perm_sym perm_sort -(perm_cons i) -(permPl (perm_to_rem there)).
  by rewrite -(perm_sort leq) perm_to_rem ?mem_sort.
rewrite mean_subset // {1}/average (@sum_choose_rem i) ?mem_sort // sorted !sum_average.
rewrite /w -!/(subsets _ _) !size_choose !size_sort size_rem //.
case: (size _) small => // m _ /= ?; have ? := @INR_pos m.+1 isT.
by rewrite (binomial_skip m k) (binomial_take m k); field; lra.
Qed.
End Subsets.
