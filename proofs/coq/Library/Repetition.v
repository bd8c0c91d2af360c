(** Loops and comprehensions: their turns use independent coins. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness Require Export Definitions.Programs.
From Unateness.Library Require Import Always Sums Mean Numbers Bounds Averages Chance.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Repetition.
Variable f : oracle.
Local Notation mean := (mean f).
Local Notation chance := (chance f).

(** * Every run *)

(** The invariant speaks of the items that are done. *)
Lemma always_for_done n (A : eqType) S V (I : seq A -> S -> nat -> Prop) items s body after
    (Q : V -> nat -> Prop) c :
  I [::] s c ->
  (forall done a rest s c, items = done ++ a :: rest -> I done s c -> always n f (body a s)
     (fun r => match r with Next s' => I (rcons done a) s' | Done v => Q v end) c) ->
  (forall s c, I items s c -> always n f (after s) Q c) ->
  always n f (for_each items s body after) Q c.
Proof.
move=> + turn last; have : items = [::] ++ items by [].
elim: {-1}items [::] s c => /= [|a rest IH] done s c E.
  by rewrite cats0 in E; rewrite -E; auto.
move/(turn _ _ _ _ _ E)/always_bind; apply=> -[s'|v] d //.
by apply: IH; rewrite cat_rcons.
Qed.

(** * Expectations *)

Lemma mean_trials_cons A B a (rest : seq A) (trial : A -> program B) g :
  mean (trials (a :: rest) trial) g
    = mean (trial a) (fun b => mean (trials rest trial) (fun s => g (b :: s))).
Proof. by rewrite /trials /= !mean_bind; apply: mean_ext => b /=; rewrite mean_bind. Qed.

(** A loop that only folds independent results into its state. *)
Lemma mean_for_fold A B S V (trial : A -> program B) (step : S -> B -> S) items s body after
    (g : V -> R) :
  (forall a s h, mean (body a s) h = mean (trial a) (fun b => h (Next (step s b)))) ->
  mean (for_each items s body after) g
    = mean (trials items trial) (fun bs => mean (after (foldl step s bs)) g).
Proof.
move=> turn; elim: items s => // a rest IH s; rewrite mean_trials_cons /= mean_bind turn.
by apply: mean_ext => b; apply: IH.
Qed.

(** [W k] bounds the expectation with k turns left, if it does so across one turn. *)
Lemma mean_for_le (A : eqType) S V (W : nat -> S -> R) (items : seq A) s body after (g : V -> R) :
  (forall k a s, a \in items ->
     mean (body a s) (fun t => match t with Next s' => W k s' | Done v => g v end) <= W k.+1 s) ->
  (forall s, mean (after s) g <= W 0%N s) ->
  mean (for_each items s body after) g <= W (size items) s.
Proof.
move=> + last; elim: items s => //= a rest IH s turn; rewrite mean_bind.
apply: Rle_trans (turn _ _ _ (mem_head _ _)); apply: mean_le => -[s'|v] /=; last lra.
by apply: IH => k b u there; apply: turn; rewrite inE there orbT.
Qed.

(** A loop that returns as soon as a turn does, and whose turn for [a] returns with probability
    [p a] or more. [miss] holds of nothing that a turn returns. *)
Lemma chance_for_miss n (A : eqType) S V (p : A -> R) items (s : S) body after (miss : V -> bool) :
  (forall a s, a \in items ->
     always n f (body a s) (fun t _ => if t is Done v then ~~ miss v else true) 0) ->
  (forall a s, a \in items -> p a <= chance (body a s) (fun t => if t is Done _ then true else
    false)) ->
  chance (for_each items s body after) miss <= exp (- sum items p).
Proof.
elim: items s => /= [|a rest IH] s sound hits.
  by rewrite Ropp_0 exp_0; case: (chance_bounds f (after s) miss).
have later b : b \in rest -> b \in a :: rest by rewrite inE => ->; rewrite orbT.
have := hits a s (mem_head _ _); rewrite chance_bind chance_mean; set hit := fun t => ind _ => ?.
set u := exp (- sum rest p); have ? : 0 < u by apply: exp_pos.
apply: Rle_trans (mean_le_always (h := fun t => u + - u * hit t) (sound a s (mem_head _ _)) _) _.
  move=> [s' _ _|v _ /= /negbTE ->]; rewrite /hit /=; last lra.
  by rewrite Rmult_0_r Rplus_0_r; apply: IH => b t /later; auto.
by rewrite mean_affine Ropp_plus_distr exp_plus -/u; have := exp_ineq1_le (- p a); nra.
Qed.

(** Independence: the mean of a product is the product of the means. *)
Lemma mean_gather_cons A B a (rest : seq A) (body : A -> program (option B)) G g :
  (forall b s, G (b :: s) = g b * G s) ->
  mean (gather (a :: rest) body) G = mean (body a) (oapp g 1) * mean (gather rest body) G.
Proof.
move=> product; rewrite /= mean_bind -mean_scale_r; apply: mean_ext => r.
by rewrite mean_bind -mean_scale; apply: mean_ext => s; case: r => [b|] /=; rewrite ?product; lra.
Qed.

Lemma chance_gather_miss (A : eqType) B (items : seq A) (body : A -> program (option B)) P p :
  (forall a, a \in items -> p a <= chance (body a) (oapp P false)) ->
  chance (gather items body) (fun s => ~~ has P s) <= exp (- sum items p).
Proof.
elim: items => [_|a rest IH hits]; first by rewrite /= Ropp_0 exp_0; lra.
rewrite chance_mean (mean_gather_cons _ _ _ (g := fun b => ind (~~ P b))) => [|b s]; last first.
  by rewrite /= negb_or ind_and.
rewrite (@mean_ext _ _ (body a) _ (fun r => ind (~~ oapp P false r))); last by case.
rewrite -!chance_mean /= Ropp_plus_distr exp_plus.
apply: Rmult_le_compat; try exact: (proj1 (chance_bounds _ _ _)).
  by rewrite chance_not; have := hits a (mem_head _ _); have := exp_ineq1_le (- p a); lra.
by apply: IH => b there; apply: hits; rewrite inE there orbT.
Qed.

Lemma mean_index k g : (0 < k)%N -> mean (coin_index k) g = average (iota 1 k) g.
Proof.
by move=> k0; rewrite mean_check mean_draw prednK // -[1%N]addn0 iotaDl average_map.
Qed.
End Repetition.
