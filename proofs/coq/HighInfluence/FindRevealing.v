(** Lemma 7.9: Figure 10 rarely fails, however small alpha is.

    A small alpha means many points, so no union bound over them will do. Let beta be the greatest
    influence in S. A point misleads the figure with a chance far below beta. If beta < alpha m,
    the points are then few enough. If not, a point ends the first round with chance beta/3. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Library.Growth Generated.Counts.
From Unateness Require Import Generated.FindRevealing.
From Unateness Require Import Definitions.Edges Definitions.Graphs Definitions.Revealing.
From Unateness Require Import Definitions.FindingEdges HighInfluence.FirstOf HighInfluence.Rounds.
From Unateness Require Import HighInfluence.RoundCosts HighInfluence.OnePoint HighInfluence.Peeling.
From Unateness Require Import HighInfluence.ChangeChance HighInfluence.UsefulPoints.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma greatest (g : nat -> R) (s : seq nat) : (0 < size s)%N ->
  exists2 i, i \in s & forall j, j \in s -> g j <= g i.
Proof.
case: s => // a s _; elim: s a => [|b s IH] a.
  by exists a => [|j]; rewrite inE // => /eqP ->; lra.
have [i there top] := IH b; case: (Rle_lt_dec (g a) (g i)) => ?.
  by exists i => [|j]; rewrite inE ?there ?orbT // => /predU1P [->|/top].
by exists a => [|j]; rewrite ?mem_head // inE => /predU1P [->|/top]; lra.
Qed.

Section Figure10.
Variables (n : nat) (f : oracle) (given : seq nat) (m e : nat) (alpha C : R) (rep : repairs).
Notation L := (log2 (INR n)).
Hypotheses (large : 600 <= L) (power : INR e <= L / 300) (input : search_input n given m alpha).
Notation sigma := (sigma_star n m alpha rep).
Notation round := (try_degree n given m alpha C rep).
Notation W := (INR n ^ e).
Let n2 := large_gt1 large.
Let n1 : 1 <= INR n := INR_ge1 (ltnW n2).
Let W1 : 1 <= W := pow_R1_Rle _ e n1.
Let scale : 0 < INR n * W. Proof. by apply: Rmult_lt_0_compat; lra. Qed.

(** A degree works if its round is not skipped, and draws enough points to meet a useful one. *)
Definition works d := sigma d <= 1 /\ sigma d <= 150 * share (cube n) (useful f given d).

Lemma working_round d : (0 < d)%N -> works d -> goes_on f (round d) <= 1 / (INR n * W).
Proof.
move=> d0 [small dense];
  rewrite /try_degree (introT (at_leastP _ _) small) goes_on_repeated size_iota.
have stops := point_stops f C large input d0; have [many _] := points_bounds n2 input d0 small.
have := goes_on_bounds f (try_point n given C d); set q := goes_on _ _ in stops * => q01.
rewrite (_ : q = 1 - (1 - q)); last ring.
apply: Rle_trans (pow_le_exp _ _) _; first lra.
rewrite Ropp_mult_distr_l_reverse; apply: (@exp_neg_pow _ _ e.+1) => //.
have : sigma d <= 200 * (1 - q) by lra.
have : INR e.+1 * L <= L ^ 2 / 200 by rewrite S_INR; clear -large power; nra.
by have := pos_INR (points n m alpha rep d); move: many; clear; nra.
Qed.

(** The degree of Lemma 7.4 works with the printed 6 too, as a good side is at most 2/3. *)
Lemma some_degree_works hidden : hidden_set n f given hidden m alpha ->
  exists2 k, (2 ^ k <= maxn 1 (size given).-1)%N & works (2 ^ k).
Proof.
case: (input) => once sub m0 [alpha0 _] [distinct inside mH high].
have real : {subset hidden <= variables n} by move=> i /inside /sub.
have [||k [b [X [Y [small good dense]]]]] := lemma_7_4_proof (m := m) distinct real _ _ high;
  [by rewrite m0|lra|].
have fewer : (size hidden <= size given)%N := uniq_leq_size distinct inside.
exists k; first by move: small fewer; clear; lia.
have d0 : (0 < 2 ^ k)%N by rewrite expn_gt0.
have rounds := log2_hidden distinct real (leq_trans m0 mH).
have near : sigma (2 ^ k) <= 3 / 2 * density n X.
  have [_ [least _]] := sigma_star_bounds rep n2 input d0; have d1 := INR_pos d0.
  apply: (Rmult_le_reg_l (INR (2 ^ k) * L)); first by clear -d1 large; nra.
  have := Rmult_le_pos _ _ (density_ge0 n X) (pos_INR (2 ^ k)).
  by move: least dense rounds large; clear; nra.
split; first by have := good_density_small good; lra.
have := corollary_7_8_proof once inside good; rewrite -/(useful _ _ _); lra.
Qed.

Variable i : nat.
Hypotheses (there : i \in given)
  (top : forall j, j \in given -> influence n f j <= influence n f i).
Notation beta := (influence n f i).

Lemma first_round_works : alpha * INR m <= beta ->
  works 1 /\ gives_up f (round 1) <= 32 * L ^ 3 / (INR n * W).
Proof.
move=> high; have [s0 [least _]] := sigma_star_bounds rep n2 input (ltn0Sn 0).
have half := ends_useful f input there; have : beta <= 1 by apply: share_le1.
have : sigma 1 <= beta by move: least high large s0; rewrite INR_1; clear; nra.
move=> below beta1; split; first by split; lra.
rewrite /try_degree (introT (at_leastP _ _)); last lra.
have := gives_up_race f (iota 0 (points n m alpha rep 1)) (try_point n given C 1).
have := point_misleads C large input power (ltn0Sn 0) top (share_ge0 _ _);
    have := point_stops f C large input (ltn0Sn 0).
set p := first_of _ _; have := gives_up_bounds f p => p01 stops misleads race.
apply: (@Rle_trans _ (3 / (INR n ^ 2 * W))).
  by apply: (Rmult_le_reg_r beta); [lra|move: half p01 stops misleads race s0 below; clear; nra].
apply: div_le_div; first by have := pow_R1_Rle _ 3 (log2_ge1 n2); lra.
by split=> //; move: n1 scale; clear; nra.
Qed.

Lemma round_is_short d : beta <= alpha * INR m -> (0 < d <= n)%N ->
  gives_up f (round d) <= 32 * L ^ 3 / (INR n * W).
Proof.
move=> low /andP [d0 /INR_leq dn]; have L3 := pow_R1_Rle _ 3 (log2_ge1 n2).
rewrite /try_degree; case: at_leastP => [small|_]; last first.
  by apply: div_ge0 => //; lra.
have [_ few] := points_bounds n2 input d0 small; apply: Rle_trans (gives_up_repeated _ _ _) _.
have misleads := point_misleads C large input power d0 top (share_ge0 _ _).
apply: Rle_trans (Rmult_le_compat_l _ _ _ (pos_INR _) misleads) _.
rewrite size_iota (_ : 32 * L ^ 3 / _ = 32 * INR n * L ^ 3 / (INR n ^ 2 * W)); last by field; lra.
rewrite /Rdiv -Rmult_assoc; apply: Rmult_le_compat_r.
  by apply/Rlt_le/Rinv_0_lt_compat; move: n1 scale; clear; nra.
by have := pos_INR (points n m alpha rep d); move: few low dn L3; move: (L ^ 3); clear; move=> *;
  nra.
Qed.

Lemma find_revealing_fails_top hidden : hidden_set n f given hidden m alpha ->
  DEGREE_RANGE rep || (1 < size given)%N ->
  chance f (find_revealing n given m alpha (paper C) rep) (fun result => ~~ result)
    <= 1 / W.
Proof.
move=> present range; have most : (size given <= n)%N.
  by case: input => once sub _ _; rewrite -[n]size_variables uniq_leq_size.
have some : (0 < size given)%N by case: (given) there.
have [k [small working safe]] : exists k, [/\ (2 ^ k <= maxn 1 (size given).-1)%N, works (2 ^ k)
    & forall j, (j <= k)%N -> gives_up f (round (2 ^ j)) <= 32 * L ^ 3 / (INR n * W)].
  case: (Rle_lt_dec (alpha * INR m) beta) => [/first_round_works [? ?]|/Rlt_le low].
    by exists 0%N; split=> [||[]] //; apply: leq_maxl.
  have [k small ?] := some_degree_works present; exists k; split=> // j.
  rewrite -(@leq_exp2l 2) // => jk; apply: round_is_short; rewrite ?expn_gt0 //.
  by move: jk small most some; clear; lia.
have reached : (k < bit_length (greatest_degree given rep))%N.
  by rewrite bit_length_gt /greatest_degree; case: DEGREE_RANGE range; move: small some; clear; lia.
have := first_of_succeeds (turn := fun k => round (2 ^ k)) reached safe.
rewrite find_revealing_rounds // chance_bind; set p := first_of _ _.
rewrite (_ : mean _ _ _ = gives_up f p + goes_on f p) => [bound|]; last first.
  by rewrite /gives_up /goes_on !chance_mean -mean_add; apply: mean_ext => -[[v|]|] /=; lra.
apply: Rle_trans bound (Rle_trans _ _ _ (Rplus_le_compat_l _ _ _ (working_round _ working)) _).
  by rewrite expn_gt0.
have /log2_ge kL : (2 ^ k <= n)%N by move: small most some; clear; lia.
rewrite (_ : 1 / W = INR n / (INR n * W)); last by field; lra.
rewrite /Rdiv -Rmult_assoc -Rmult_plus_distr_r; apply: Rmult_le_compat_r.
  exact/Rlt_le/Rinv_0_lt_compat.
have := polylog_small large (k := 4) isT; have := pow_R1_Rle _ 3 (log2_ge1 n2).
by rewrite S_INR -[L ^ 4]/(L * L ^ 3); move: (L ^ 3) kL large; clear; move=> *; nra.
Qed.
End Figure10.

Lemma lemma_7_9_proof n f given hidden m k alpha C rep :
  600 <= log2 (INR n) -> INR k <= log2 (INR n) / 300 ->
  search_input n given m alpha -> hidden_set n f given hidden m alpha ->
  DEGREE_RANGE rep || (1 < size given)%N ->
  chance f (find_revealing n given m alpha (paper C) rep) (fun result => ~~ result)
    <= 1 / INR n ^ k.
Proof.
move=> large power input present; have [|i there top] := @greatest (influence n f) given.
  case: input present => _ _ m0 _ [once inside mH _].
  exact: leq_trans m0 (leq_trans mH (uniq_leq_size once inside)).
exact: (find_revealing_fails_top C large power input there top present).
Qed.
