(** The starting sets of D and H: uniform subsets that hold, or avoid, a given variable. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Numbers Library.Bounds Library.Chance Library.Flips.
From Unateness Require Import Library.Subsets Library.Sampling Library.Nesting Generated.Steps.
From Unateness Require Import Definitions.Distributions.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition ignores_order {T} (g : seq nat -> T) : Prop := forall s t, perm_eq s t -> g s = g t.

Lemma sort_perm : ignores_order (sort leq).
Proof. by move=> s t /(perm_sortP leq_total leq_trans anti_leq). Qed.

Lemma rem_perm (i : nat) s t : perm_eq s t -> perm_eq (rem i s) (rem i t).
Proof.
move=> st; apply/permP => P; rewrite !count_rem (perm_mem st); congr (_ - _)%N.
exact/permP.
Qed.

Lemma subset_with_perm m i : ignores_order (fun pool => subset_with pool m i).
Proof.
move=> s t /(rem_perm i) st.
by rewrite /subset_with /coin_subset (perm_uniq st) (perm_size st) (sort_perm st).
Qed.

Lemma rem_placeholder n : rem n.+1 (variables n.+1) = variables n.
Proof.
rewrite rem_filter ?variables_uniq // /variables -[X in iota _ X]addn1 iotaD filter_cat /= eqxx.
by rewrite cats0; apply/all_filterP/allP => j; rewrite mem_iota /=; lia.
Qed.

Lemma rem_placeholder_at n i : rem n.+1 (rem i (variables n.+1)) = rem i (variables n).
Proof.
rewrite -(rem_placeholder n) !rem_filter ?filter_uniq ?variables_uniq // -!filter_predI.
by apply: eq_filter => j; apply: andbC.
Qed.

(** Preprocess on one set, in a uniform order. *)
Definition in_any_order n xi profile (given : seq nat) : program (seq nat) :=
  preprocessed n (Return given) xi profile.

Section Starts.
Variable f : oracle.

Lemma chance_preprocessed n start xi profile E : chance f (preprocessed n start xi profile) E
  = mean f start (fun given => chance f (in_any_order n xi profile given) E).
Proof. exact: chance_bind. Qed.

Lemma chance_draw n pool m xi profile E : chance f (draw_preprocessed n pool m xi profile) E
  = mean f (coin_subset pool m) (fun given => chance f (in_any_order n xi profile given) E).
Proof.
rewrite chance_bind; apply: mean_ext => given; rewrite /in_any_order /preprocessed.
cbn [bind]; rewrite !chance_bind.
by apply: mean_ext => order; rewrite chance_bind [RHS]chance_mean.
Qed.

Lemma in_any_order_perm n xi profile E :
  ignores_order (fun given => chance f (in_any_order n xi profile given) E).
Proof. by move=> s t st; rewrite /in_any_order /preprocessed /= /coin_ordering (sort_perm st). Qed.

Lemma mean_subset_with pool m i g :
  mean f (subset_with pool m i) g = mean f (coin_subset (rem i pool) m.-1) (fun t => g (i :: t)).
Proof. exact: mean_bind. Qed.

(** A uniform subset holds [i] with probability k/|pool|. *)
Lemma mean_subset_cases pool k i g :
  uniq pool -> i \in pool -> (0 < k <= size pool)%N -> ignores_order g ->
  let w := INR k / INR (size pool) in
  mean f (coin_subset pool k) g
    = w * mean f (subset_with pool k i) g + (1 - w) * average (subsets (rem i pool) k) g.
Proof.
case: k => // k once there /= small same; have once' := rem_uniq i once.
have plain given j t : uniq given -> t \in subsets given j -> uniq t.
  by move=> u /(subsetsP _ _ u) [/increasing_uniq].
rewrite mean_subset_with !mean_subset ?size_rem //; last by case: (size pool) small.
rewrite (@average_ext_in _ _ g (fun t => g (undup t))); last first.
  by move=> t /(plain _ _ _ once) /undup_id ->.
rewrite (average_subsets_split there small) => [|t u /perm_undup /same //].
congr (_ * _ + _ * _); apply: average_ext_in => t inside; rewrite undup_id //=.
  rewrite (plain _ _ _ once' inside) andbT; apply/negP => /(mem_subsets inside).
  by rewrite mem_rem_uniqF.
exact: plain once' inside.
Qed.

Lemma mean_subset_ge_with pool k i g :
  uniq pool -> i \in pool -> (0 < k <= size pool)%N -> ignores_order g -> (forall t, 0 <= g t) ->
  INR k / INR (size pool) * mean f (subset_with pool k i) g <= mean f (coin_subset pool k) g.
Proof.
move=> once there range same g0; rewrite (mean_subset_cases once there range same).
have := average_ge0 (subsets (rem i pool) k) g0.
suff : INR k / INR (size pool) <= 1 by nra.
by case/andP: range => /INR_pos ? /INR_leq ?; apply: div_le; lra.
Qed.

(** Keeping [i] out of a uniform subset moves a probability by k/|pool| at most. *)
Lemma mean_subset_avoiding pool k i g :
  uniq pool -> i \in pool -> (k < size pool)%N -> ignores_order g -> (forall t, 0 <= g t <= 1) ->
  mean f (coin_subset pool k) g - INR k / INR (size pool) <= mean f (coin_subset (rem i pool) k) g.
Proof.
move=> once there small same test; rewrite [X in _ <= X]mean_subset ?size_rem //; last first.
  by case: (size pool) small.
case: (posnP k) => [->|k0]; first by rewrite mean_subset // !subsets_0 INR_0; lra.
rewrite (mean_subset_cases once there _ same) ?k0 1?ltnW //.
have := average_ge0 (subsets (rem i pool) k) (fun t => proj1 (test t)).
have := mean_le_const f (subset_with pool k i) (fun t => proj2 (test t)).
suff : 0 < INR k / INR (size pool) by nra.
exact: div_gt0 (INR_pos k0) (INR_pos (ltn_trans k0 small)).
Qed.

(** Among the sets that hold [i], a uniform subset of a uniform subset is uniform. *)
Lemma subset_with_nested pool p m i g : uniq pool -> i \in pool -> (m <= p <= size pool)%N ->
  mean f (subset_with pool p i) (fun t => mean f (subset_with t m i) g)
    = mean f (subset_with pool m i) g.
Proof.
move=> once there range; have once' := rem_uniq i once.
have fewer : (m.-1 <= p.-1 <= size (rem i pool))%N.
  by rewrite size_rem //; move: (size pool) range; clear; lia.
have /andP [mp small] := fewer; rewrite !mean_subset_with !mean_subset ?(leq_trans mp) //.
rewrite -[RHS](subset_of_subset _ once' fewer).
apply: average_ext_in => t /(subsetsP _ _ once') [_ _ size_t].
by rewrite mean_subset_with [rem _ _]/= eqxx mean_subset // size_t.
Qed.
End Starts.
