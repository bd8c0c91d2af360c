(** A uniform subset of a uniform subset: either may be drawn first. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Mean Subsets Numbers Bounds Averages Sampling.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma size_difference given u : uniq given -> uniq u -> {subset u <= given} ->
  size (difference given u) = (size given - size u)%N.
Proof.
move=> once distinct /allP; rewrite all_count => /eqP <-.
by rewrite count_overlap // size_filter -(count_predC (fun i => i \in u) given) addKn.
Qed.

(** The subsets that hold [u] are [u] together with a subset of the rest. *)
Lemma sum_holding given u k g : uniq given -> uniq u -> {subset u <= given} ->
  sum (subsets given (size u + k)) (fun t => ind (holds u t) * g t)
    = sum (subsets (difference given u) k) (fun v => g (sort leq (u ++ v))).
Proof.
move=> once distinct sub; have rest : uniq (difference given u) by apply: filter_uniq.
have back v : v \in subsets (difference given u) k -> difference (sort leq (u ++ v)) u = v.
  case/(subsetsP _ _ rest) => up vG _; rewrite /difference filter_sort //; last exact: leq_trans.
    rewrite filter_cat (@eq_in_filter _ _ pred0 u) ?filter_pred0 => [|i ->] //.
    rewrite (all_filterP _) /=; last by apply/allP => i /vG; rewrite mem_filter => /andP [].
    by apply: (sorted_sort leq_trans); move: up; rewrite ltn_sorted_uniq_leq => /andP [].
  exact: leq_total.
have join v : v \in subsets (difference given u) k ->
    sort leq (u ++ v) \in subsets given (size u + k).
  case/(subsetsP _ _ rest) => /increasing_uniq once_v vG <-; rewrite -size_cat.
  apply: sort_in_subsets => // [|i]; last first.
    by rewrite mem_cat => /orP [/sub //|/vG]; rewrite mem_filter => /andP [].
  by rewrite cat_uniq distinct once_v andbT; apply/hasPn => i /vG; rewrite mem_filter => /andP [].
rewrite -sum_filter -(sum_map (fun v => sort leq (u ++ v))); apply/sum_perm/uniq_perm => [||t].
- exact/filter_uniq/subsets_uniq.
- by rewrite map_inj_in_uniq ?subsets_uniq //; apply: (can_in_inj (g := difference^~ u) back).
rewrite mem_filter; apply/andP/mapP => [[/allP ut /(subsetsP _ _ once) [up tG size_t]]|[v ? ->]];
  last first.
  by rewrite join //; split=> //; apply/allP => i; rewrite mem_sort mem_cat => ->.
have there : difference t u \in subsets (difference given u) k.
  apply/subsetsP => //; split; first exact: (sorted_filter ltn_trans).
    by move=> i; rewrite !mem_filter => /andP [-> /tG].
  by rewrite size_difference ?size_t ?addKn // increasing_uniq.
exists (difference t u) => //; case/(subsetsP _ _ once): (join _ there) => ? _ _.
apply: increasing_eq => // i; rewrite mem_sort mem_cat mem_filter.
by case: (boolP (i \in u)) => // /ut.
Qed.

Lemma subsets_within given k j t : uniq given -> t \in subsets given k ->
  perm_eq (subsets t j) [seq u <- subsets given j | holds u t].
Proof.
move=> once /(subsetsP _ _ once) [/increasing_uniq distinct tG _].
apply: uniq_perm; rewrite ?filter_uniq ?subsets_uniq // => u; rewrite mem_filter.
apply/(subsetsP _ _ distinct)/andP => [[? ut ?]|[/allP ? /(subsetsP _ _ once) []]] //.
by split; [apply/allP|apply/subsetsP => //; split=> // i /ut /tG].
Qed.

Lemma bin_nested m j k : (j + k <= m)%N ->
  ('C(m, j + k) * 'C(j + k, j) = 'C(m, j) * 'C(m - j, k))%N.
Proof.
move=> fits; have jm : (j <= m)%N by lia.
have km : (k <= m - j)%N by lia.
have pos : (0 < j`! * k`! * (m - j - k)`!)%N by rewrite !muln_gt0 !fact_gt0.
apply/eqP; rewrite -(eqn_pmul2r pos); apply/eqP; transitivity m`!.
  by rewrite -(bin_fact fits) -(bin_fact (leq_addr k j)) addKn subnDA; clear; lia.
by rewrite -(bin_fact jm) -(bin_fact km); clear; lia.
Qed.

Lemma average_nested given j k g : uniq given -> (j + k <= size given)%N ->
  average (subsets given (j + k)) (fun t => average (subsets t j) (g t))
    = average (subsets given j) (fun u =>
        average (subsets (difference given u) k) (fun v => g (sort leq (u ++ v)) u)).
Proof.
move=> once fits; pose term t u := ind (holds u t) * g t u.
rewrite (@average_ext_in _ _ _ (fun t => sum (subsets given j) (term t) * / INR 'C(j + k, j))).
  rewrite [RHS](@average_ext_in _ _ _
    (fun u => sum (subsets given (j + k)) (term^~ u) * / INR 'C(size given - j, k))).
    rewrite /average !sum_scale_r sum_exchange !size_subsets /Rdiv !Rmult_assoc -!Rinv_mult.
    by rewrite -!INR_mul mulnC bin_nested // mulnC.
  move=> u /(subsetsP _ _ once) [/increasing_uniq ? ? <-].
  by rewrite sum_holding // /average size_subsets size_difference.
move=> t there; rewrite /average (sum_perm _ (subsets_within j once there)) sum_filter size_subsets.
by case/(subsetsP _ _ once): there => _ _ ->.
Qed.

Lemma subset_of_subset given j k g : uniq given -> (j <= k <= size given)%N ->
  average (subsets given k) (fun t => average (subsets t j) g) = average (subsets given j) g.
Proof.
move=> once /andP [jk fits]; rewrite -(subnKC jk) (@average_nested _ _ _ (fun=> g)) ?subnKC //.
apply: average_ext_in => u /(subsetsP _ _ once) [/increasing_uniq ? ? E].
by rewrite average_const // subsets_gt0 // size_difference // E leq_sub2r.
Qed.
