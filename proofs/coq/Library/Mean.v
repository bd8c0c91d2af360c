(** Expectations, by recursion on a program, and a uniform point. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Cube Library.Sums.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Mean.
Variable f : oracle.

Fixpoint mean {A} (p : program A) (g : A -> R) : R :=
  match p with
  | Return a => g a
  | Ask x next => mean (next (f x)) g
  | Draw m next => sum_f_R0 (fun j => mean (next j) g) m / INR m.+1
  end.

Lemma chance_mean A (p : program A) E : chance f p E = mean p (fun a => ind (E a)).
Proof. by elim: p => //= m k IH; congr (_ / _); apply: PartSum.sum_eq => j _. Qed.

Lemma mean_bind A B (p : program A) (k : A -> program B) g :
  mean (bind p k) g = mean p (fun a => mean (k a) g).
Proof. by elim: p => //= m q IH; congr (_ / _); apply: PartSum.sum_eq => j _. Qed.

Lemma mean_check A ok (p : program A) g : mean (check ok p) g = mean p g.
Proof. by case: ok. Qed.

Lemma mean_ext A (p : program A) g h : g =1 h -> mean p g = mean p h.
Proof. by move=> gh; elim: p => //= m k IH; congr (_ / _); apply: PartSum.sum_eq => j _. Qed.

Lemma mean_affine A (p : program A) g a b :
  mean p (fun x => a + b * g x) = a + b * mean p g.
Proof.
elim: p => [y|x k IH|m k IH]; cbn [mean] => //; have ? := @INR_pos m.+1 isT.
rewrite (PartSum.sum_eq _ (fun j => a + mean (k j) g * b)); last by move=> j _; rewrite IH; ring.
by rewrite sum_plus sum_cte -scal_sum; field; lra.
Qed.

Lemma mean_add A (p : program A) g h : mean p (fun x => g x + h x) = mean p g + mean p h.
Proof.
elim: p => [y|x k IH|m k IH] //=.
by rewrite -Rdiv_plus_distr -sum_plus; congr (_ / _); apply: PartSum.sum_eq => j _.
Qed.

Lemma mean_const A (p : program A) a : mean p (fun=> a) = a.
Proof.
by rewrite (@mean_ext _ p _ (fun=> a + 0 * 0)) ?(mean_affine p (fun=> 0)) => [|_]; ring.
Qed.

Lemma mean_le A (p : program A) g h : (forall a, g a <= h a) -> mean p g <= mean p h.
Proof.
move=> gh; elim: p => [y|x k IH|m k IH] //=; apply: Rmult_le_compat_r; last exact: sum_Rle.
exact/Rlt_le/Rinv_0_lt_compat/INR_pos.
Qed.

(** The link between the two logics: what holds on every run may be used under a mean. *)
Lemma mean_le_always n A (p : program A) P c g h :
  always n f p P c -> (forall a d, P a d -> g a <= h a) -> mean p g <= mean p h.
Proof.
move=> + gh; elim: p c => [a c /gh|x k IH c [_ /IH]|m k IH c H] //.
apply: Rmult_le_compat_r; first exact/Rlt_le/Rinv_0_lt_compat/INR_pos.
by apply: sum_Rle => j /leP /H /IH.
Qed.

(** A loop each of whose turns shrinks the expectation by a factor [r]. *)
Lemma mean_for A S V (items : seq A) (s : S) body after (g : V -> R) r : 0 <= r ->
  (forall a s u, 0 <= u -> mean (body a s) (fun t => if t is Done v then g v else u) <= r * u) ->
  (forall s, mean (after s) g <= 1) ->
  mean (for_each items s body after) g <= r ^ size items.
Proof.
move=> r0 turn last; elim: items s => //= a rest IH s; rewrite mean_bind.
apply: Rle_trans (turn a s _ (pow_le _ _ r0)); apply: mean_le => -[s'|v] //=; lra.
Qed.

(** [W] bounds the expectation from each state on, if it does so across one turn. *)
Lemma mean_while S V (I : nat -> S -> Prop) (W : S -> R) fuel s test body after (g : V -> R) :
  I fuel s -> (forall s, ~ I 0%N s) ->
  (forall k s rest, I k.+1 s -> (forall s', I k s' -> rest s' <= W s') ->
     mean (test s) (fun go => if go
       then mean (body s) (fun t => match t with Next s' => rest s' | Done v => g v end)
       else mean (after s) g) <= W s) ->
  mean (while fuel s test body after) g <= W s.
Proof.
move=> + some turn; elim: fuel s => [s /some //|k IH s Is].
apply: Rle_trans (turn _ _ _ Is IH); rewrite mean_bind; apply/Req_le/mean_ext => -[] //.
by rewrite mean_bind; apply: mean_ext => -[].
Qed.

(** The items of a comprehension are independent. *)
Lemma mean_gather_all A B (items : seq A) (p : program (option B)) (P : pred B) :
  mean (gather items (fun=> p)) (fun s => ind (all P s))
    = mean p (fun r => ind (oapp P true r)) ^ size items.
Proof.
elim: items => //= _ rest <-; rewrite mean_bind Rmult_comm -[RHS]Rplus_0_l -mean_affine.
apply: mean_ext => r; rewrite mean_bind Rmult_comm -mean_affine.
by apply: mean_ext => s; case: r => [b|] /=; [case: (P b) => /=|]; ring.
Qed.

Lemma mean_gather_filter A (items : seq A) body (P : pred A) g :
  (forall a h, mean (body a) h = h (if P a then Some a else None)) ->
  mean (gather items body) g = g (filter P items).
Proof.
move=> E; elim: items g => //= a rest IH g.
by rewrite mean_bind E mean_bind IH; case: (P a).
Qed.

Lemma mean_point n g : mean (coin_point n) g = average (cube n) g.
Proof.
rewrite /average; elim: n g => [|n IH] g /=; first by rewrite /INR; lra.
rewrite !mean_bind !IH sum_cat !sum_map size_cat !size_map plus_INR /=.
have : 0 < INR (size (cube n)) by apply: INR_pos; rewrite size_cube expn_gt0.
by rewrite -[INR 2]/(1 + 1) -[0%N == 1%N]/false eqxx /point => ?; field; lra.
Qed.

End Mean.
