(** Rules for [mean] and [chance], the classical inequalities, and programs run on 1 - f. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Sums Mean Numbers Bounds Averages.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Chance.
Variable f : oracle.
Local Notation mean := (mean f).
Local Notation chance := (chance f).

(** * Linearity *)

Lemma mean_scale A (p : program A) c g : mean p (fun a => c * g a) = c * mean p g.
Proof. by rewrite -[RHS]Rplus_0_l -mean_affine; apply: mean_ext => a; ring. Qed.

Lemma mean_scale_r A (p : program A) c g : mean p (fun a => g a * c) = mean p g * c.
Proof. by rewrite Rmult_comm -mean_scale; apply: mean_ext => a; ring. Qed.

Lemma mean_sub A (p : program A) g h : mean p (fun a => g a - h a) = mean p g - mean p h.
Proof.
rewrite (@mean_ext _ _ p _ (fun a => g a + -1 * h a)) => [|a]; last ring.
by rewrite mean_add mean_scale; ring.
Qed.

Lemma mean_sum A T (p : program A) (s : seq T) g :
  mean p (fun a => sum s (g a)) = sum s (fun b => mean p (g^~ b)).
Proof. by elim: s => /= [|b s <-]; rewrite ?mean_const ?mean_add. Qed.

Lemma mean_average A T (p : program A) (s : seq T) g :
  mean p (fun a => average s (g a)) = average s (fun b => mean p (g^~ b)).
Proof. by rewrite /average -mean_sum /Rdiv -mean_scale_r. Qed.

Lemma mean_draw A m (next : nat -> program A) g :
  mean (Draw m next) g = average (iota 0 m.+1) (fun j => mean (next j) g).
Proof. by rewrite /average -sum_f_R0E size_iota. Qed.

(** Independent draws may be made in either order. *)
Lemma mean_exchange A B (p : program A) (q : program B) g :
  mean p (fun a => mean q (g a)) = mean q (fun b => mean p (g^~ b)).
Proof.
elim: p => [a|x k IH|m k IH] //; first exact: IH.
rewrite mean_draw (average_ext _ IH) -(mean_average q _ (fun b j => mean (k j) (g^~ b))).
by apply: mean_ext => b; rewrite mean_draw.
Qed.

(** * Order *)

Lemma mean_le_const A (p : program A) g c : (forall a, g a <= c) -> mean p g <= c.
Proof. by move/(mean_le f p); rewrite mean_const. Qed.

Lemma mean_ge_const A (p : program A) g c : (forall a, c <= g a) -> c <= mean p g.
Proof. by move/(mean_le f p); rewrite mean_const. Qed.

Lemma mean_ext_always n A (p : program A) P c g h :
  always n f p P c -> (forall a d, P a d -> g a = h a) -> mean p g = mean p h.
Proof. by move=> runs gh; apply: Rle_antisym; apply: mean_le_always runs _ => a d /gh; lra. Qed.

(** * Events *)

Lemma chance_bind A B (p : program A) (k : A -> program B) E :
  chance (bind p k) E = mean p (fun a => chance (k a) E).
Proof. by rewrite chance_mean mean_bind; apply: mean_ext => a; rewrite chance_mean. Qed.

Lemma chance_check A ok (p : program A) E : chance (check ok p) E = chance p E.
Proof. by case: ok. Qed.

Lemma chance_ext A (p : program A) E F : E =1 F -> chance p E = chance p F.
Proof. by move=> EF; rewrite !chance_mean; apply: mean_ext => a; rewrite EF. Qed.

Lemma chance_bounds A (p : program A) E : 0 <= chance p E <= 1.
Proof.
rewrite chance_mean.
by split; [apply: mean_ge_const|apply: mean_le_const] => a; case: (ind_bounds (E a)).
Qed.

Lemma chance_le A (p : program A) (E F : A -> bool) :
  (forall a, E a -> F a) -> chance p E <= chance p F.
Proof. by move=> EF; rewrite !chance_mean; apply: mean_le => a; apply/ind_le/EF. Qed.

Lemma chance_le_always n A (p : program A) P c (E F : A -> bool) :
  always n f p P c -> (forall a d, P a d -> E a -> F a) -> chance p E <= chance p F.
Proof.
by move=> runs EF; rewrite !chance_mean; apply: mean_le_always runs _ => a d /EF /ind_le.
Qed.

Lemma chance_never n A (p : program A) P c (E : A -> bool) :
  always n f p P c -> (forall a d, P a d -> ~~ E a) -> chance p E = 0.
Proof.
move=> runs no; rewrite chance_mean -(mean_const f p 0).
by apply: mean_ext_always runs _ => a d /no /negbTE ->.
Qed.

Lemma chance_not A (p : program A) E : chance p (fun a => ~~ E a) = 1 - chance p E.
Proof.
rewrite !chance_mean -(mean_const f p 1) -mean_sub; apply: mean_ext => a; exact: ind_not.
Qed.

Lemma chance_or A (p : program A) E F :
  chance p (fun a => E a || F a) <= chance p E + chance p F.
Proof. by rewrite !chance_mean -mean_add; apply: mean_le => a; apply: ind_or. Qed.

Lemma chance_and A (p : program A) E F :
  chance p E + chance p F - 1 <= chance p (fun a => E a && F a).
Proof.
rewrite !chance_mean -mean_add -(mean_const f p 1) -mean_sub; apply: mean_le => a.
by case: (E a); case: (F a) => /=; lra.
Qed.

Lemma union_bound A T (p : program A) (s : seq T) E :
  chance p (fun a => has (E a) s) <= sum s (fun b => chance p (E^~ b)).
Proof.
rewrite chance_mean (sum_ext s (fun b => chance_mean f p (E^~ b))).
by rewrite -(mean_sum p s (fun a b => ind (E a b))); apply: mean_le => a; apply: ind_has.
Qed.

(** * Inequalities *)

Lemma markov A (p : program A) g (E : A -> bool) c :
  (forall a, 0 <= g a) -> (forall a, E a -> c <= g a) -> c * chance p E <= mean p g.
Proof.
move=> g0 large; rewrite chance_mean -mean_scale; apply: mean_le => a.
by case: (E a) (large a) (g0 a) => /= [/(_ isT)|_]; lra.
Qed.

(** A variable that is at most [top], and at most [low] outside of E. *)
Lemma reverse_markov A (p : program A) g (E : A -> bool) low top :
  (forall a, g a <= top) -> (forall a, ~~ E a -> g a <= low) ->
  mean p g <= low + (top - low) * chance p E.
Proof.
move=> most small; rewrite chance_mean -mean_affine; apply: mean_le => a.
by case: (E a) (small a) (most a) => /= [_|/(_ isT)]; lra.
Qed.

(** Conditioning on a good first step, for success and for failure. *)
Lemma chance_bind_ge A B (p : program A) (k : A -> program B) (G : A -> bool) E c :
  (forall a, G a -> c <= chance (k a) E) -> c * chance p G <= chance (bind p k) E.
Proof. by rewrite chance_bind; apply: markov => a; case: (chance_bounds (k a) E). Qed.

Lemma chance_bind_le A B (p : program A) (k : A -> program B) (bad : A -> bool) E c :
  0 <= c -> (forall a, ~~ bad a -> chance (k a) E <= c) ->
  chance (bind p k) E <= c + chance p bad.
Proof.
move=> c0 small; rewrite chance_bind.
apply: Rle_trans (reverse_markov p (top := 1) _ small) _ => [a|].
  by case: (chance_bounds (k a) E).
by have := chance_bounds p bad; nra.
Qed.

Lemma cauchy_schwarz A (p : program A) g h :
  mean p (fun a => g a * h a) ^ 2 <= mean p (fun a => g a ^ 2) * mean p (fun a => h a ^ 2).
Proof.
set GH := mean p _; set G := mean p _; set H := mean p _.
have inner a : mean p (fun b => (g a * h b - h a * g b) ^ 2)
    = H * g a ^ 2 + G * h a ^ 2 - 2 * GH * (g a * h a).
  rewrite Rmult_assoc -!mean_scale_r -mean_scale -mean_add -mean_sub.
  by apply: mean_ext => b; ring.
have : 0 <= mean p (fun a => mean p (fun b => (g a * h b - h a * g b) ^ 2)).
  by do 2!apply: mean_ge_const => ?; apply: pow2_ge_0.
by rewrite (mean_ext f p inner) mean_sub mean_add !mean_scale -/G -/H -/GH; lra.
Qed.

(** The second-moment method, for a variable that vanishes outside of E. *)
Lemma second_moment A (p : program A) g (E : A -> bool) : (forall a, ~~ E a -> g a = 0) ->
  mean p g ^ 2 <= mean p (fun a => g a ^ 2) * chance p E.
Proof.
move=> zero; have := cauchy_schwarz p g (fun a => ind (E a)); rewrite chance_mean.
congr (_ ^ 2 <= _ * _); apply: mean_ext => a; last by case: (E a) => /=; ring.
by case: (E a) (zero a) => /= [_|-> //]; ring.
Qed.
End Chance.

(** * Running on 1 - f *)

Definition negation (f : oracle) : oracle := fun x => ~~ f x.

Lemma mean_negated f A (p : program A) g : mean f (negated p) g = mean (negation f) p g.
Proof. by elim: p => //= m k IH; congr (_ / _); apply: PartSum.sum_eq => j _. Qed.

Lemma always_negated n f A (p : program A) P c :
  always n (negation f) p P c -> always n f (negated p) P c.
Proof. by elim: p c => //= [x k IH c [? /IH]|m k IH c H j /H /IH]. Qed.

(** * More rules for [always] and [within] *)

Lemma always_and n f A (p : program A) P Q c :
  always n f p P c -> always n f p Q c -> always n f p (fun a d => P a d /\ Q a d) c.
Proof. by elim: p c => //= [x k IH c [? ?] [_ ?]|m k IH c]; auto. Qed.

Lemma always_shift n f A (p : program A) P c :
  always n f p P 0 -> always n f p (fun a d => exists2 e, P a e & d = (c + e)%N) c.
Proof.
rewrite -[X in _ -> always _ _ _ _ X]addn0.
elim: p 0%N => /= [a e ?|x k IH e [? /IH]|m k IH e H j /H /IH] //; first by exists e.
by rewrite addnS.
Qed.

Lemma within_always n f A (p : program A) q c :
  within n f p q -> always n f p (fun _ d => INR d <= INR c + q) c.
Proof.
elim: p q c => /= [_ q c|x k IH q c [? /(IH _ _ c.+1) runs]|m k IH q c H j /leP /H /IH //].
  by lra.
by split=> //; apply: always_weaken runs _ => _ d; rewrite S_INR; lra.
Qed.

Lemma within_le n f A (p : program A) q r : within n f p q -> q <= r -> within n f p r.
Proof.
move=> /(within_always 0) runs ?; apply/always_within/(always_weaken runs) => _ d.
by rewrite INR_0; lra.
Qed.

Lemma tests_le n eps p q r : tests n eps p q -> q <= r -> tests n eps p r.
Proof. by move=> tester qr f; have [/within_le /(_ qr)] := tester f. Qed.
