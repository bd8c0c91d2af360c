(** The two lower bounds on AE-Search's chance, evaluated in interval arithmetic. *)
From Coq Require Import Lra NArith.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Bounds.
From Unateness Require Import Preliminaries.Layer Preliminaries.Threshold.Moments.
From Unateness Require Import Preliminaries.Threshold.Bound Preliminaries.Threshold.Count.
From Unateness Require Import Preliminaries.Threshold.Intervals.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition fraction (a b : nat) := ratio (N.of_nat a) (N.of_nat b).

Lemma encloses_fraction a b : encloses (fraction a b) (INR a / INR b).
Proof. by rewrite -!real_nat; apply: encloses_ratio. Qed.

Definition one := fraction 1 1.

Lemma encloses_one : encloses one 1.
Proof. by apply: encloses_eq (encloses_fraction _ _) _; rewrite INR_1; lra. Qed.

Fixpoint falling (m r : nat) : N :=
  if r is less.+1 then N.mul (N.of_nat m) (falling m.-1 less) else Npos 1.

Lemma real_falling m r : real (falling m r) = INR (m ^_ r).
Proof. by elim: r m => // r IH m; rewrite [falling _ _]/= real_mul real_nat IH ffactnS INR_mul. Qed.

(** C(m, r) / 2^e. *)
Definition binomial_over (m r e : nat) :=
  ratio (falling m r) (N.mul (falling r r) (N.pow 2 (N.of_nat e))).

Lemma encloses_binomial m r e : encloses (binomial_over m r e) (INR 'C(m, r) / 2 ^ e).
Proof.
apply: encloses_eq (encloses_ratio _ _) _.
rewrite real_mul !real_falling real_pow ffactnn -bin_ffact INR_mul -[real 2]/2.
by have /INR_pos := fact_gt0 r; have := pow2_gt0 e => ? ?; field; lra.
Qed.

(** A function on 0, ..., L whose values are computed once. *)
Definition tabulated T (g : nat -> T) (L : nat) : nat -> T :=
  let values := mkseq g L.+1 in nth (g 0%nat) values.

Lemma tabulatedE T (g : nat -> T) L h : (h <= L)%nat -> tabulated g L h = g h.
Proof. by move=> small; rewrite /tabulated nth_mkseq. Qed.

Section Evaluation.
Variables (L : nat) (D : interval).

(** Claims A.2 and A.3 give 2/3, for a set of [k] variables. *)
Definition union_suffices : nat -> bool :=
  let halved := times D (fraction 1 2) in
  let safe := geometric one (minus one halved) L L in
  let lost := plus (fraction 2 3) (geometric one (plus (fraction 1 2) halved) L L) in
  let kept := geometric one (plus (fraction 3 4) halved) L L in
  fun k => surely_le (plus lost (times (fraction k.-1 1) kept)) safe.

Definition inclusions k r := ratio (falling (half k).-1 r) (falling k.-1 r).

Definition least_terms k r :=
  geometric (binomial_over k.-1 r 0) (times (minus one D) (inclusions k r)) L.

Definition greatest_terms k r :=
  let sets := binomial_over k.-1 r 0 in let most := inclusions k r in let p := greater most D in
  let at_low := geometric (times sets p) (minus p D) L in
  let at_high := geometric (times sets (minus one p)) most L in
  fun h => plus (at_low h) (at_high h).

Fixpoint best_of (gains losses : nat -> nat -> interval) (depth h : nat) :=
  if depth is less.+1 then
    greater (best_of gains losses less h)
      (minus (total (iota 0 depth) (gains^~ h)) (total (iota 0 depth) (losses^~ h)))
  else nought.

(** [success_bound] gives 2/3. The powers are of 2w and 2·idle, which are near 1, so that they
    keep their precision; [binomials h] is C(L, h)/2^L. *)
Definition count_suffices (binomials : nat -> interval) (k depth : nat) : bool :=
  let gains := tabulated (fun e => least_terms k e.*2) depth in
  let losses := tabulated (fun e => greatest_terms k e.*2.+1) depth in
  let w := fraction (half k) k in
  let idle := plus (times (minus one w) (minus one D)) (times w D) in
  let hits := geometric one (plus w w) L in
  let idles := geometric one (plus idle idle) L in
  surely_le (fraction 2 3) (total (iota 0 L.+1) (fun h =>
    times (times (times (binomials h) (idles (L - h)%nat)) (hits h))
      (best_of gains losses depth h))).

Variable delta : R.
Hypotheses (in_D : encloses D delta) (proper : 0 <= delta < 1).

Lemma union_sufficesP k : (0 < k)%nat -> union_suffices k ->
  2 / 3 <= (1 - delta / 2) ^ L - ((1 + delta) / 2) ^ L - (INR k - 1) * (3 / 4 + delta / 2) ^ L.
Proof.
move=> k0; have halved : encloses (times D (fraction 1 2)) (delta / 2).
  by apply: encloses_eq (encloses_times in_D (encloses_fraction _ _)) _; rewrite INR_1 INR_2; lra.
have power I y := @encloses_geometric one I 1 y L L (leqnn L) encloses_one.
have small : delta / 2 <= 1 by lra.
have and_half a b := power _ _ (encloses_plus (encloses_fraction a b) halved).
move/(surely_leP (encloses_plus (encloses_plus (encloses_fraction _ _) (and_half _ _))
  (encloses_times (encloses_fraction _ _) (and_half _ _)))
  (power _ _ (encloses_minus encloses_one halved small))).
rewrite INR_pred // INR_1 INR_2 [INR 3]INR_IZR_INZ [INR 4]INR_IZR_INZ /= (Rdiv_plus_distr 1); lra.
Qed.

Let rest : encloses (minus one D) (1 - delta).
Proof. by apply: encloses_minus encloses_one in_D _; lra. Qed.

Let in_sets m r : encloses (binomial_over m r 0) (INR 'C(m, r)).
Proof. by apply: encloses_eq (encloses_binomial _ _ _) _; rewrite /=; lra. Qed.

Let in_inclusions k r : encloses (inclusions k r) (inclusion k r).
Proof. by rewrite /inclusion -!real_falling; apply: encloses_ratio. Qed.

Lemma encloses_least k r h : (h <= L)%nat -> encloses (least_terms k r h) (least_term k delta r h).
Proof. by move=> small; apply: encloses_geometric => //; apply: encloses_times. Qed.

Lemma encloses_greatest k r h : (h <= L)%nat ->
  encloses (greatest_terms k r h) (greatest_term k delta r h).
Proof.
move=> small; have p := encloses_greater (in_inclusions k r) in_D.
apply: encloses_plus; apply: encloses_geometric => //; try apply: encloses_times => //.
  exact: encloses_minus p in_D (Rmax_r _ _).
by apply: encloses_minus encloses_one p _; apply: Rmax_lub (inclusion_bounds _ _).2 _; lra.
Qed.

Lemma encloses_best k gains losses depth h :
  (forall e, (e < depth)%nat -> encloses (gains e h) (least_term k delta e.*2 h)) ->
  (forall e, (e < depth)%nat -> encloses (losses e h) (greatest_term k delta e.*2.+1 h)) ->
  encloses (best_of gains losses depth h) (best_cut_off k delta depth h).
Proof.
elim: depth => [_ _|j IH up down]; first exact: encloses_nought.
apply: encloses_greater; first by apply: IH => e /leqW; [apply: up|apply: down].
by apply: encloses_excess; apply: encloses_total => e; rewrite mem_iota; [apply: up|apply: down].
Qed.

Lemma count_sufficesP k depth : (0 < k)%nat ->
  count_suffices (tabulated (fun h => binomial_over L h L) L) k depth ->
  2 / 3 <= success_bound k delta L depth.
Proof.
move=> /weight_bounds [_ w1]; apply: surely_leP.
  by apply: encloses_eq (encloses_fraction _ _) _; rewrite INR_2 INR_IZR_INZ.
have w : encloses (fraction (half k) k) (weight k) := encloses_fraction _ _.
have idle := encloses_plus (encloses_times (encloses_minus encloses_one w w1) rest)
  (encloses_times w in_D).
have doubled I y h (small : (h <= L)%nat) (in_I : encloses I y) :=
  encloses_geometric small encloses_one (encloses_plus in_I in_I).
apply: encloses_total => h; rewrite mem_iota => /andP [_ small]; apply: encloses_times.
  rewrite tabulatedE //; apply: encloses_eq (encloses_times (encloses_times
    (encloses_binomial _ _ _) (doubled _ _ _ (leq_subr _ _) idle)) (doubled _ _ _ small w)) _.
  rewrite -/(Bound.idle k delta) -!RIneq.double !Rpow_mult_distr -{2}(@subnK h L) // pow_add.
  by have := pow2_gt0 h; have := pow2_gt0 (L - h) => ? ?; field; lra.
apply: encloses_best => e /ltnW ?; rewrite tabulatedE //.
  exact: encloses_least.
exact: encloses_greatest.
Qed.
End Evaluation.
