(** Uniform subsets: what they are, their symmetry, and conditioning on what they hold.

    [mean_subset] turns a draw by [coin_subset] into an average over [subsets given k], which
    the lemmas here are about. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Mean Subsets Numbers Bounds Averages.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Increasing lists *)

Lemma increasing_eq (s t : seq nat) : sorted ltn s -> sorted ltn t -> s =i t -> s = t.
Proof. exact: (irr_sorted_eq ltn_trans ltnn). Qed.

Lemma increasing_uniq (s : seq nat) : sorted ltn s -> uniq s.
Proof. exact: (sorted_uniq ltn_trans ltnn). Qed.

Lemma increasing_sort (s : seq nat) : uniq s -> sorted ltn (sort leq s).
Proof. by rewrite ltn_sorted_uniq_leq sort_uniq (sort_sorted leq_total) => ->. Qed.

Lemma sum_bijection (T U : eqType) (s : seq T) (t : seq U) (h : T -> U) g :
  uniq s -> {in s &, injective h} -> (forall a, a \in s -> h a \in t) -> (size t <= size s)%N ->
  sum t g = sum s (fun a => g (h a)).
Proof.
move=> once inj into short; rewrite -(sum_map h); symmetry; apply: sum_perm.
have distinct : uniq (map h s) by rewrite map_inj_in_uniq.
have sub : {subset map h s <= t} by move=> b /mapP [a /into ? ->].
rewrite -(size_map h) in short; apply: uniq_perm => //; first exact: leq_size_uniq sub _.
by case: (uniq_min_size distinct sub short).
Qed.

(** * The list of all subsets *)

Lemma mem_choose s k t : (t \in choose s k) = subseq t s && (size t == k).
Proof.
elim: s k t => [|a s IH] [|k] [|b t] //=; rewrite ?andbF // mem_cat IH.
  by rewrite andbF orbF; apply/mapP => -[].
have -> : (b :: t \in map (cons a) (choose s k)) = (b == a) && (t \in choose s k).
  by apply/mapP/andP => [[u ? [-> ->]]|[/eqP -> ?]] //; exists t.
rewrite IH /= eqSS; case: (b == a) => //=; apply/orb_idr => /andP [sub ->].
by rewrite (subseq_trans (subseq_cons t b) sub).
Qed.

Lemma choose_uniq s k : uniq s -> uniq (choose s k).
Proof.
elim: s k => [|a s IH] [|k] //= /andP [new once].
rewrite cat_uniq map_inj_uniq ?IH ?andbT //=; last by move=> ? ? [].
apply/hasPn => t; rewrite mem_choose => /andP [/mem_subseq sub _].
by apply: contra new => /mapP [u _ E]; rewrite sub // E mem_head.
Qed.

Lemma subsets_uniq given k : uniq given -> uniq (subsets given k).
Proof. by move=> ?; rewrite choose_uniq ?sort_uniq. Qed.

Lemma size_subsets given k : size (subsets given k) = 'C(size given, k).
Proof. by rewrite size_choose size_sort. Qed.

Lemma subsetsP given k t : uniq given ->
  reflect [/\ sorted ltn t, {subset t <= given} & size t = k] (t \in subsets given k).
Proof.
move/increasing_sort=> rises; apply: (iffP idP) => [there|[up sub <-]].
  move: (there); rewrite mem_choose => /andP [sub /eqP ?].
  by split=> //; [apply: (subseq_sorted ltn_trans sub)|apply: mem_subsets there].
rewrite mem_choose eqxx andbT (@increasing_eq t [seq i <- sort leq given | i \in t]) //.
- exact: filter_subseq.
- exact: (sorted_filter ltn_trans).
by move=> i; rewrite mem_filter mem_sort andb_idr //; apply: sub.
Qed.

Lemma sort_in_subsets given t : uniq given -> uniq t -> {subset t <= given} ->
  sort leq t \in subsets given (size t).
Proof.
move=> once ? sub; apply/subsetsP; rewrite // size_sort increasing_sort //.
by split=> // i; rewrite mem_sort => /sub.
Qed.

(** * Symmetry *)

Lemma average_subsets_map (h : nat -> nat) given k g : uniq given -> {in given &, injective h} ->
  average (subsets (map h given) k) g = average (subsets given k) (fun t => g (sort leq (map h t))).
Proof.
move=> once inj; rewrite /average !size_subsets size_map; congr (_ / _).
apply: sum_bijection; rewrite ?subsets_uniq ?size_subsets ?size_map //.
  move=> t u /(subsetsP _ _ once) [? tG _] /(subsetsP _ _ once) [? uG _] same.
  have sub v w : sort leq (map h v) = sort leq (map h w) ->
      {subset v <= given} -> {subset w <= given} -> {subset v <= w}.
    move=> E vG wG i iv; have : h i \in sort leq (map h w) by rewrite -E mem_sort map_f.
    by rewrite mem_sort => /mapP [j jw /inj ->] //; auto.
  by apply: increasing_eq => // i; apply/idP/idP; apply: sub.
move=> t /(subsetsP _ _ once) [/increasing_uniq ? sub <-]; rewrite -(size_map h).
apply: sort_in_subsets; rewrite ?map_inj_in_uniq //; first exact: sub_in2 inj.
by move=> j /mapP [i /sub ? ->]; apply: map_f.
Qed.

(** * What a subset holds and misses *)

Lemma average_subsets_split i given k g : i \in given -> (k < size given)%N ->
  (forall t u : seq nat, t =i u -> g t = g u) ->
  let w := INR k.+1 / INR (size given) in
  average (subsets given k.+1) g =
    w * average (subsets (rem i given) k) (fun t => g (i :: t))
    + (1 - w) * average (subsets (rem i given) k.+1) g.
Proof. by move=> ? ? ? w; rewrite -(mean_subset xpredT) // (@mean_subset_split _ i). Qed.

Lemma subsets_0 given : subsets given 0 = [:: [::]].
Proof. by rewrite /subsets; case: (sort _ _). Qed.

Lemma share_never (T : eqType) (s : seq T) (P : pred T) :
  (forall a, a \in s -> ~~ P a) -> share s P = 0.
Proof. by move/hasPn; rewrite has_count -eqn0Ngt share_count => /eqP ->; rewrite INR_0; lra. Qed.

Lemma rem_subset (i : nat) wanted given : uniq (i :: wanted) -> {subset i :: wanted <= given} ->
  uniq given -> {subset wanted <= rem i given}.
Proof.
move=> /andP [new _] sub once j jw; rewrite mem_rem_uniq // inE; apply/andP; split.
  by apply: contraNneq new => <-.
by apply: sub; rewrite inE jw orbT.
Qed.

Implicit Types given wanted : seq nat.

Definition holds (wanted t : seq nat) := all (fun i => i \in t) wanted.
Definition misses (wanted t : seq nat) := ~~ has (fun i => i \in t) wanted.

(** [k ^_ a] is the falling power k (k - 1) ... (k - a + 1). *)
Lemma share_holds given k wanted :
  uniq given -> uniq wanted -> {subset wanted <= given} -> (k <= size given)%N ->
  share (subsets given k) (holds wanted) = INR (k ^_ size wanted) / INR (size given ^_ size wanted).
Proof.
elim: wanted given k => [|i wanted IH] given k once distinct sub small.
  by rewrite /share /= average_const ?subsets_gt0 // INR_1; lra.
case: k small => [|k] small.
  by rewrite subsets_0 share_never ?INR_0 => [|t /[!inE] /eqP ->] //; lra.
have there := sub _ (mem_head _ _); have sub' := rem_subset distinct sub once.
case/andP: distinct => new distinct.
rewrite /share (@average_subsets_split i) // => [|t u tu]; last by congr ind; apply: eq_all.
rewrite -!/(share _ _) [X in (1 - _) * X]share_never => [|t /mem_subsets tG]; last first.
  by apply/negP => /andP [/tG]; rewrite mem_rem_uniqF.
rewrite /share (@average_ext _ _ _ (fun t => ind (holds wanted t))) => [|t]; last first.
  rewrite /= mem_head; congr ind; apply: eq_in_all => j jw; rewrite inE.
  by case: eqP => // ji; rewrite -ji jw in new.
have := uniq_leq_size distinct sub'; rewrite -ffact_gt0 => /INR_pos.
rewrite -/(share _ _) IH ?rem_uniq ?size_rem //=; last by case: (size given) small.
move: (size given) (size wanted) small => [|m] // a _; rewrite !ffactSS !INR_mul /= => ?.
by have ? := @INR_pos m.+1 isT; field; lra.
Qed.

Lemma share_member given k i : uniq given -> i \in given -> (k <= size given)%N ->
  share (subsets given k) (fun t => i \in t) = INR k / INR (size given).
Proof.
move=> once there small; have := @share_holds given k [:: i]; rewrite /= !ffactn1 => <- //.
  by apply: average_ext => t; rewrite /= andbT.
by move=> j /[!inE] /eqP ->.
Qed.

Lemma share_holds_le given k wanted :
  uniq given -> uniq wanted -> {subset wanted <= given} -> (k <= size given)%N ->
  share (subsets given k) (holds wanted) <= (INR k / INR (size given)) ^ size wanted.
Proof.
move=> once distinct sub small; rewrite share_holds //; move: (uniq_leq_size distinct sub).
elim: (size wanted) => [_|a IH room]; first by rewrite /= INR_1; lra.
have /INR_pos ? : (0 < size given ^_ a)%N by rewrite ffact_gt0 ltnW.
have /INR_pos ? : (0 < size given - a)%N by rewrite subn_gt0.
have ? := INR_pos (leq_trans (ltn0Sn _) room).
rewrite !ffactnSr !INR_mul (_ : _ / _ = INR (k - a) / INR (size given - a)
  * (INR (k ^_ a) / INR (size given ^_ a))); last by field; lra.
apply: Rmult_le_compat (IH (ltnW room)); try exact: div_ge0 (pos_INR _) _.
apply: le_div => //; rewrite Rmult_comm /Rdiv -Rmult_assoc; apply: div_le => //.
by rewrite -!INR_mul; apply: INR_leq; move: (size given) small {IH} room => m; clear; nia.
Qed.

Lemma share_misses given k wanted :
  uniq given -> uniq wanted -> {subset wanted <= given} -> (k <= size given)%N ->
  share (subsets given k) (misses wanted) <= exp (- (INR k / INR (size given) * INR (size wanted))).
Proof.
case: k => [|k]; first by rewrite INR_0 /Rdiv !Rmult_0_l Ropp_0 exp_0 => *; apply: share_le1.
elim: wanted given => [|i wanted IH] given once distinct sub small.
  by rewrite INR_0 Rmult_0_r Ropp_0 exp_0; apply: share_le1.
have there := sub _ (mem_head _ _); have sub' := rem_subset distinct sub once.
rewrite /share (@average_subsets_split i) // => [|t u tu]; last by congr (ind (~~ _));
  apply: eq_has.
rewrite -!/(share _ _) share_never => [|t _]; last by rewrite /misses /= mem_head.
rewrite Rmult_0_r Rplus_0_l [size (_ :: _)]/= (S_INR (size _)) Rmult_plus_distr_l Rmult_1_r.
set w := INR k.+1 / _; have ? := INR_pos (leq_trans (ltn0Sn _) small).
move: (small); rewrite leq_eqVlt => /predU1P [full|room].
  by rewrite {1}/w full /Rdiv Rinv_r; have := exp_pos (- (w * INR (size wanted) + w)); lra.
rewrite Ropp_plus_distr exp_plus Rmult_comm; apply: Rmult_le_compat; first exact: share_ge0.
- by have := @div_le (INR k.+1) (INR (size given)) 1; have := INR_leq small; rewrite -/w; lra.
- apply: (@Rle_trans _ (share (subsets (rem i given) k.+1) (misses wanted))).
    by apply: share_le => t _; rewrite /misses /= negb_or => /andP [].
  have fits : (k < (size given).-1)%N by case: (size given) room.
  apply: Rle_trans (IH _ _ _ sub' _) _; rewrite ?rem_uniq ?size_rem //.
    by case/andP: distinct.
  apply/exp_le/Ropp_le_contravar/Rmult_le_compat_r; first exact: pos_INR.
  apply: div_le_div; first by have := pos_INR k.+1; lra.
  by split; [apply/INR_pos/(leq_trans _ fits)|apply/INR_leq/leq_pred].
by have := exp_ineq1_le (- w); lra.
Qed.

(** * The size of the overlap with a fixed set *)

Lemma count_overlap (s t : seq nat) : uniq s -> uniq t ->
  count (fun i => i \in s) t = count (fun i => i \in t) s.
Proof.
move=> ? ?; rewrite -!size_filter; apply/perm_size/uniq_perm; rewrite ?filter_uniq // => i.
by rewrite !mem_filter andbC.
Qed.

Section Overlap.
Variables (given wanted : seq nat) (k : nat).
Hypotheses (once : uniq given) (sub : {subset wanted <= given}) (small : (k <= size given)%N).
Let mu := INR (size wanted) * (INR k / INR (size given)).

Lemma overlap_mean : average (subsets given k) (fun t => INR (count (fun i => i \in t) wanted)) =
  mu.
Proof.
rewrite -(average_ext _ (fun t => sum_count wanted (fun i => i \in t))).
rewrite (average_sum _ _ (fun (t : seq nat) i => ind (i \in t))) /mu -sum_const.
by apply: sum_ext_in => i /sub ?; apply: share_member.
Qed.

Lemma overlap_square : uniq wanted ->
  average (subsets given k) (fun t => INR (count (fun i => i \in t) wanted) ^ 2) <= mu + mu ^ 2.
Proof.
move=> distinct; set w := INR k / INR (size given).
rewrite (@average_ext _ _ _ (fun t => sum wanted (fun i => sum wanted (fun j =>
    ind (holds [:: i; j] t))))) => [|t]; last first.
  rewrite /= Rmult_1_r -sum_count -sum_scale_r; apply: sum_ext => i.
  by rewrite -sum_scale; apply: sum_ext => j; rewrite andbT ind_and.
rewrite average_sum (_ : mu + _ = INR (size wanted) * (w + INR (size wanted) * w ^ 2)); last first.
  by rewrite /mu -/w; ring.
apply: sum_le_const => i iw; rewrite average_sum.
have := sum_pick i (fun=> w) distinct; rewrite iw Rmult_1_l => {1}<-; rewrite -sum_const -sum_add.
apply: sum_le => j jw; case: eqP => [->|/eqP ji].
  rewrite (@average_ext _ _ _ (fun t : seq nat => ind (i \in t))) => [|t];
    last by rewrite /= andbT andbb.
  by rewrite -/(share _ _) share_member ?sub // -/w /=; nra.
rewrite Rmult_0_l Rplus_0_l; apply: (@share_holds_le _ _ [:: i; j]) => //=.
  by rewrite inE eq_sym ji.
by move=> a /[!inE] /orP [] /eqP ->; apply: sub.
Qed.
End Overlap.
