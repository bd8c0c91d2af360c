(** Lemma 5.1 and Sections 6.2 to 6.4 as printed, from their forms with explicit constants. *)
From Coq Require Import Lra Classical_Prop.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Chance Library.Monomials Generated.Counts Generated.Case1_1.
From Unateness Require Import Generated.Case1_2 Definitions.Edges Definitions.Cases.
From Unateness Require Import Definitions.Case1Setting Printed.Case1 Case1.Starts Case1.Large.
From Unateness Require Import Case1.Catching Case1.Budget Case1.Runs Case1.Figure6 Case1.Usable.
From Unateness Require Import Case1.Figure7 Case1.Success Case1.Standing.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Success *)

Lemma claim_6_8_as_printed : claim_6_8.
Proof.
move=> c c0 delta /(setting_eventually c0) [N large]; exists N => n f eps g hidden chosen i.
move=> /large /[apply] /[apply] -[setting errors] there.
apply: Rle_trans (claim_6_8_proof _ _ (errors_n errors) (chosen_variables setting there)
  (setting_eps setting) (setting_valid setting) (setting_m setting)
  (allP (chosen_low setting) _ there)).
exact/Rplus_le_compat_l/Ropp_le_contravar/(error_catching errors).
Qed.

Lemma lemma_6_10_as_printed : lemma_6_10.
Proof.
move=> c /setting_eventually /(_ _ Rlt_0_1) [N large]; exists (1 / 5), N; split; first lra.
move=> n f eps g hidden chosen /large /[apply] /[apply] -[setting _].
by move/(lemma_6_10_proof 1 setting); rewrite chance_draw chance_preprocessed.
Qed.

Lemma lemma_6_11_as_printed : lemma_6_11.
Proof.
move=> c c0; exists (1 / 24), (64 / capped c); split; first lra.
move=> C /(capped_enough c0) enough delta /(setting_eventually c0) [N large]; exists N.
move=> n f eps g hidden chosen kept /large /[apply] /[apply] -[setting errors] first [inside many].
rewrite (_ : 1 / 24 * _ = scale n g / 24); last by clear; lra.
exact: Rle_trans (error_search errors) (lemma_6_11_proof setting first enough inside many).
Qed.

Lemma lemma_6_12_as_printed : lemma_6_12.
Proof.
move=> c c0 a a0; have c'0 := capped_gt0 c0; exists (Rmax (64 / capped c) (1 / (capped c * a))).
move=> C big delta /(setting_eventually c0) [N large]; exists N.
have enough := capped_enough c0 (Rle_trans _ _ _ (Rmax_l _ _) big).
have C0 : 0 < C by move: enough c'0; clear; nra.
move=> n f eps g hidden chosen kept seen /large /[apply] /[apply] -[setting errors] _ [inside _].
move=> once sub many; apply: Rle_trans (error_search errors) _.
apply: (lemma_6_12_any_constant setting enough a0 _ inside once sub many).
by move: (Rle_trans _ _ _ (Rmax_r _ _) big); by_logs.
Qed.

Lemma lemma_6_14_as_printed : lemma_6_14.
Proof.
move=> c /setting_eventually /(_ _ Rlt_0_1) [N large]; exists (1 / 10), N; split; first lra.
move=> n f eps g hidden chosen /large /[apply] /[apply] -[setting _].
move/(lemma_6_14_proof 1 setting) => often.
apply: Rle_trans (Rle_trans _ _ _ often _); first by clear; lra.
apply: chance_le => pool /at_leastP many; apply/at_leastP; rewrite size_filter.
by apply: Rle_trans many; clear; lra.
Qed.

Lemma claim_6_15_as_printed : claim_6_15.
Proof.
move=> c c0 delta /(setting_eventually c0) [N large]; exists N => n f eps g hidden chosen i.
move=> /large /[apply] /[apply] -[setting errors] second there.
exact: Rle_trans (error_usable errors) (claim_6_15_proof 1 setting second there).
Qed.

(** Preprocess has no hidden constant. *)
Lemma usable_constant n f eps repairs g C :
  usable n f eps repairs g (paper C) = usable n f eps repairs g (paper 1).
Proof. by []. Qed.

Lemma lemma_6_16_as_printed : lemma_6_16.
Proof.
move=> c c0 a a0; have K0 : 0 < a / 4 by lra.
exists (a / 4), (64 / capped c); split=> // C /(capped_enough c0) enough delta.
case/(setting_eventually c0)=> N large; have [M roomy] := sixth_root_unbounded K0.
exists (maxn M N) => n f eps g hidden chosen pool; rewrite geq_max => /andP [/roomy goal1].
move=> /large /[apply] /[apply] -[setting errors] _ [once inside _].
rewrite size_filter /usable_members -(usable_constant _ _ _ _ _ C) => many.
apply: Rle_trans (error_search errors) _.
exact: (lemma_6_16_any_constant setting enough a0 goal1 once inside many).
Qed.

Lemma lemma_6_17_as_printed : lemma_6_17.
Proof.
move=> c c0 a b B _ b0 _; pose b' := Rmin b (1 / 40); have b'0 : 0 < b' by apply: Rmin_pos; lra.
exists (Rmax (64 / capped c) (8 / 5 / b')) => C big delta /(setting_eventually c0) [N large].
have enough := capped_enough c0 (Rle_trans _ _ _ (Rmax_l _ _) big).
have C0 : 0 < C by move: enough (capped_gt0 c0); clear; nra.
have ample : 8 / 5 <= C * b' by move: (Rle_trans _ _ _ (Rmax_r _ _) big); by_logs.
have [M roomy] := sixth_root_unbounded b'0; exists (maxn M N) => n f eps g hidden chosen pool J.
rewrite geq_max => /andP [/roomy goal1] /large /[apply] /[apply] -[setting errors] second.
case=> once inside size_pool _ [once' sub [many _]]; apply: Rle_trans (error_search errors) _.
apply: (lemma_6_17_any_constant setting enough second (conj b'0 (Rmin_r _ _)) ample goal1) => //.
  by rewrite usable_constant; apply/allP => j /sub; rewrite mem_filter => /andP [].
exact: Rle_trans (Rmult_le_compat_r _ _ _ (sqrt_pos _) (Rmin_l _ _)) many.
Qed.

Lemma lemma_6_18_as_printed : lemma_6_18.
Proof.
move=> c c0 a b B _ _ _; exists (64 / capped c) => C /(capped_enough c0) enough delta.
case/(setting_eventually c0)=> N large; exists N => n f eps g hidden chosen pool J kept j.
move=> /large /[apply] /[apply] -[setting errors] _ [_ inside _ _] _ sub _ caught.
apply: Rle_trans (error_search errors) (lemma_6_18_proof setting enough _ caught).
by move=> i /sub /inside.
Qed.

(** * Queries *)

(** The right guess is covered by the query bounds with a constant that is at least [C]. *)
Lemma guess_eventually c C : 0 < c -> exists D N, C <= D /\
  forall n f eps g hidden, (N <= n)%N -> case_1_assumptions n f eps c g hidden ->
    case_1_guess n eps D g.
Proof.
move=> c0; have [N large] := room_eventually c0; exists (Rmax C (64 / capped c)), N.
split=> [|n f eps g hidden /large [L75 room light] assumed]; first exact: Rmax_l.
have share := case_1_eps assumed.
exact: right_guess_fits L75 share (capped_le1 c) room (capped_enough c0 (Rmax_r _ _))
  (assumed_levels assumed) (light _ _ _ _ share (case_1_bucket assumed)) (case_1_half assumed).
Qed.

Lemma claim_6_9_as_printed : claim_6_9.
Proof.
move=> c c0 C C1; have [D [N [CD large]]] := guess_eventually C c0; have D0 : 0 < D by lra.
exists (2 ^ 7 * D ^ 2), 14%N, N; split=> [|n f eps g hidden /large /[apply] fits _].
  by_factors.
exact: (claim_6_9_proof f fits (conj C1 CD)).
Qed.

Lemma lemma_6_13_as_printed : lemma_6_13.
Proof.
move=> c c0 C C1; have [D [N [CD large]]] := guess_eventually C c0; have D0 : 0 < D by lra.
exists (2 ^ 17 * D ^ 4), 16%N, N; split=> [|n f eps g hidden /large /[apply] fits second].
  by_factors.
have few := lemma_6_13_proof f fits (conj C1 CD) NO_REPAIRS second.
have n2 := guess_n fits; have share := guess_eps fits; have := displayed_sum fits; cbv zeta.
move: (_ * (_ + _)) => rest [rest0 small]; split; last split=> //.
  apply: within_le few (Rmult_le_compat_l _ _ _ _ _); first by_factors.
  have : 0 <= INR (capital_lambda n eps) ^ 16 by by_factors.
  by move: (_ ^ 16) rest0 => x; clear; nra.
set budget := cbrt _ ^ 2 * _ / _ in small *.
have : cbrt (INR n) ^ 2 / eps ^ 2 <= D * budget /\ 3 * (D * budget) <= 2 ^ 17 * D ^ 4 * budget.
  by split; move: (guess_constant fits) (lambda_ge2 n2 share); rewrite /budget; by_logs.
by move: small; clear; lra.
Qed.

(** * Lemma 5.1 *)

(** Under parameters that no function of Case 1 has, the algorithm does nothing. *)
Lemma lemma_5_1_as_printed : lemma_5_1.
Proof.
move=> c c0; have [N large] := room_eventually c0; have c'0 := capped_gt0 c0.
pose C := 64 / capped c; have C0 : 0 < C by rewrite /C; by_factors.
have enough : 64 <= C * capped c := capped_enough c0 (Rle_refl _).
exists (2 ^ 17 * C ^ 4), 16%N, N; split; first by_factors.
move=> n eps g /large [L75 room light] share [/andP [_ levels] _ _ _ _]; have n2 := n_gt1 L75.
have [fits|unfit] := classic (case_1_guess n eps C g); last first.
  exists (Return None); split=> [f|f hidden /(light _ _ _ _ share) right case_1].
    by cbn [within]; by_factors.
  by case: unfit; apply: right_guess_fits L75 share (capped_le1 c) room enough levels right _.
exists (figure n eps C g NO_REPAIRS); split=> [f|f hidden /(light _ _ _ _ share) right case_1].
  exact: figure_within.
apply: Rle_trans (lemma_5_1_proof L75 share (capped_le1 c) room enough levels right case_1) _.
by apply: chance_le_always (figure_sound f NO_REPAIRS fits) _ => result _ -> ->.
Qed.
