(** On the frames of large mass, a tester has an advantage of 0.016, and a strategy with few queries
    has at most 0.012. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude LowerStatement Library.Chance.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Strategies Cells Clashes.
From Unateness.LowerBound Require Import Advantage Frames Far Moments Spread Parameters.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Conclusion.
Variable n : nat.
Hypothesis large : 2 ^ 16 <= INR n.
Notation w := (width n).
Notation N := (term_count n).
Notation frame := ((nat -> role) * (nat -> nat -> bool))%type.
Notation live a := (data n a.1).
Notation sig a := (signature n N a.1 a.2).

Let n0 : (0 < n)%N := ltnW (large_n large).
Let frames : seq frame := [seq (rho, T) | rho <- vectors roles n, T <- vectors (terms n w) N].
Let heavy (a : frame) := at_least (mass n N (live a) (sig a)) (1 / 20).
Let gap g := average frames (fun a => ind (heavy a) * advantage n N (live a) (sig a) g).

Let frames_gt0 : (0 < size frames)%N.
Proof. by rewrite size_allpairs muln_gt0 !vectors_gt0. Qed.

Let often_heavy : 1 / 20 <= share frames heavy.
Proof.
have := Rle_trans _ _ _ (cells_cover large) (mean_mass N n0 (width_gt0 large)).
rewrite -(average_allpairs _ _ pair (fun a => mass n N (live a) (sig a))) -/frames.
suff : average frames (fun a => mass n N (live a) (sig a)) <= 1 / 20 + 19 / 20 * share frames heavy.
  lra.
rewrite -average_affine //; apply: average_mono => a; have := mass_le1 n N (live a) (sig a).
by rewrite /heavy; case: at_leastP => /=; lra.
Qed.

Let tester_gap eps p most : eps <= 1 / 200 -> tests_two_sided n eps p most ->
  16 / 1000 <= gap (fun f => chance f p id).
Proof.
move=> small tester; pose coarse (a : frame) := coarseness n N (sig a).
have fine : INR n * average frames coarse <= / 2 ^ 27.
  apply: Rle_trans (cells_small large); apply: Rmult_le_compat_l; first exact: pos_INR.
  by rewrite average_allpairs; apply/mean_coarseness/width_gt0.
apply: Rle_trans (_ : average frames (fun a =>
  1 / 3 * ind (heavy a) - 160000 / 3 * INR n * coarse a) <= _).
  by rewrite average_sub 2!average_scale -/(share _ _); lra.
apply: average_mono => a; rewrite /heavy /coarse; case: at_leastP => /= [enough|_]; last first.
  by have := Rmult_le_pos _ _ (pos_INR n) (coarseness_ge0 n N (sig a)); lra.
have closed k x : live a k -> sig a (Points.across k.+1 x) = sig a x.
  case/andP=> _ /signature_data; apply=> j; rewrite -eqSS.
  exact: Points.high_across_other.
have sound g : far n (1 / 200) g -> 2 / 3 <= chance g p id.
  by move=> away; apply tester => u /away; lra.
have := mostly_rejected n0 closed enough (fun g => proj1 (chance_bounds g p id)) sound.
rewrite /advantage; set yes := average (vectors bits n) _; suff : yes <= 1 / 3 by lra.
rewrite -(@vectors_const _ bits isT n (1 / 3)); apply: average_mono => o.
rewrite -(vectors_const (labels_gt0 n0) N (1 / 3)); apply: average_mono => L.
by apply tester; apply: oriented_unate.
Qed.

Let mean_spread ask q : average frames (fun a => spread n N (live a) (sig a) ask q)
  <= INR q * (12 * (INR w * ln (INR n)) + 26 * INR q + 24).
Proof.
rewrite average_sum -sum_upto_const; apply: sum_upto_le => t /ltnW/INR_leq early.
rewrite average_exchange -[X in _ <= X](vectors_const (labels_gt0 n0) N); apply: average_mono => L.
rewrite average_allpairs.
by apply: Rle_trans (mean_gain N ask L t (large_n large) (width_gt0 large)) _; lra.
Qed.

Let strategy_gap ask verdict q : INR q <= Rpower (INR n) (2 / 3) / 100 ->
  gap (fun f => ind (verdict (run ask f q))) <= 12 / 1000.
Proof.
move=> few; apply: Rle_trans (few_queries large (conj (pos_INR q) few)).
have pos := INR_pos n0; have first := div_ge0 (pos_INR q) pos.
have second : 0 <= 3 * INR q / INR n ^ 2.
  by apply: div_ge0; [have := pos_INR q; lra|apply: pow_lt].
apply: Rle_trans (Rplus_le_compat_l _ _ _ (Rmult_le_compat_l _ _ _ second (mean_spread ask q))).
rewrite -average_affine //; apply: average_mono => a; case: (heavy a); rewrite [ind _]/=.
  by rewrite Rmult_1_l; apply: advantage_le; [|apply: data_lt|apply: signature_lt].
rewrite Rmult_0_l; apply/Rplus_le_le_0_compat/Rmult_le_pos => //.
exact: (spread_le n N (live a) (sig a) ask (leq0n q)).
Qed.

Lemma many_queries eps p most : eps <= 1 / 200 -> tests_two_sided n eps p most ->
  1 / 100 * Rpower (INR n) (2 / 3) < most.
Proof.
move=> small tester; apply: Rnot_le_lt => few; have cheap f := proj1 (tester f).
have [g h|c g|ask [verdict]] := @derandomise gap _ _ n p most cheap.
- by rewrite -average_add; apply: average_ext => a; rewrite advantage_add; ring.
- by rewrite -average_scale; apply: average_ext => a; rewrite advantage_scale; ring.
have /within_ge0/floor_bounds ? := cheap (fun=> false).
by have := tester_gap small tester; have := @strategy_gap ask verdict (floor most); lra.
Qed.
End Conclusion.
