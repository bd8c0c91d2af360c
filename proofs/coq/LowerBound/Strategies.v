(** Yao's principle: against any signed mixture of functions, some deterministic strategy does as
    well as a given program. *)
From Coq Require Import Lra FunctionalExtensionality.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Runs.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma within_ge0 n f A (p : program A) q : within n f p q -> 0 <= q.
Proof.
elim: p q => //= [x next IH q [_ /IH]|m next IH q /(_ 0%N (Nat.le_0_l _)) /IH] //; lra.
Qed.

(** The strategy that starts with [x], and goes on by [next] of the answer. *)
Definition joined {B} (first : B) (next : bool -> transcript bool -> B) (h : transcript bool) :=
  if rev h is e :: rest then next e.2 (rev rest) else first.

Lemma joined_rcons B (first : B) next h e : joined first next (rcons h e) = next e.2 h.
Proof. by rewrite /joined rev_rcons revK. Qed.

Lemma run_joined x ask f t : run (joined x ask) f t.+1 = rcons (run (ask (f x)) f t) (x, f x).
Proof. by elim: t => // t IH; rewrite [LHS]/= -/(run _ f t.+1) IH joined_rcons. Qed.

Section Mixture.
Variable mix : (oracle -> R) -> R.
Hypothesis mix_add : forall g h, mix (fun f => g f + h f) = mix g + mix h.
Hypothesis mix_scale : forall c g, mix (fun f => c * g f) = c * mix g.

Let mix_ext g h : g =1 h -> mix g = mix h.
Proof. by move/functional_extensionality ->. Qed.

Let mix_average (s : seq nat) g :
  mix (fun f => average s (g^~ f)) = average s (fun j => mix (g j)).
Proof.
rewrite /average; under mix_ext => f do rewrite /Rdiv Rmult_comm.
rewrite mix_scale Rmult_comm; congr (_ * _).
elim: s => /= [|j s <-]; last exact: mix_add.
by rewrite -[RHS](Rmult_0_l (mix (fun=> 0))) -mix_scale Rmult_0_l.
Qed.

Let derandomise_on n (p : program bool) (P : oracle -> bool) most q : most < INR q + 1 ->
  (forall f, P f -> within n f p most) -> exists ask verdict,
  mix (fun f => ind (P f) * chance f p id)
    <= mix (fun f => ind (P f) * ind (verdict (run ask f q))).
Proof.
elim: p P most q => [v|x next IH|m next IH] P most q small cheap.
- by exists (fun=> [::]), (fun=> v); apply: Rle_refl.
- case: q small => [|q]; rewrite ?INR_0 ?S_INR => small.
    exists (fun=> [::]), (fun=> false); apply/Req_le/mix_ext => f.
    by case: (P f) (cheap f) => /= [/(_ isT) [_ /within_ge0]|_]; lra.
  have branch v := IH v (fun f => P f && (f x == v)) (most - 1) q ltac:(lra).
  have [|ask1 [verdict1 le1]] := branch true; first by move=> f /andP [/cheap [_ +] /eqP <-].
  have [|ask0 [verdict0 le0]] := branch false; first by move=> f /andP [/cheap [_ +] /eqP <-].
  exists (joined x (fun v => if v then ask1 else ask0)).
  exists (joined false (fun v => if v then verdict1 else verdict0)).
  have := Rplus_le_compat _ _ _ _ le1 le0; rewrite -!mix_add; congr (_ <= _); apply: mix_ext => f.
    by rewrite /= !ind_and; case: (f x) => /=; ring.
  by rewrite run_joined joined_rcons /= !ind_and; case: (f x) => /=; ring.
pose g j f := ind (P f) * chance f (next j) id.
have [j] := @exists_ge_average _ (upto m.+1) (fun j => mix (g j)) isT.
rewrite mem_upto -mix_average => /(@leP j m) drawn best.
have [|ask [verdict le]] := IH j P most q small; first by move=> f /cheap; apply.
exists ask, verdict; apply: Rle_trans le; apply: Rle_trans best; apply/Req_le/mix_ext => f.
by rewrite average_scale /average size_iota -sum_f_R0E.
Qed.

Lemma derandomise n (p : program bool) most : (forall f, within n f p most) -> exists ask verdict,
  mix (fun f => chance f p id) <= mix (fun f => ind (verdict (run ask f (floor most)))).
Proof.
move=> cheap; have /within_ge0/floor_bounds ? := cheap (fun=> false).
have [||ask [verdict]] := @derandomise_on n p (fun=> true) most (floor most) => //; first lra.
by rewrite !mix_scale /= !Rmult_1_l; exists ask, verdict.
Qed.
End Mixture.
