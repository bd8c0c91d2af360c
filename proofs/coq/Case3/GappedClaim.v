(** The gapped function meets the hypotheses of Section 9 with I = {1, 2}, and no set that
    Figure 13 draws is informative for it. So Claim 9.2 is false as printed. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Chance Numbers Bounds Growth Cube Flips.
From Unateness.Library Require Import Always Sampling Monomials.
From Unateness.Definitions Require Import Edges StrongEdges Cases Informative Case3Setting Gapped.
From Unateness Require Import Scores.Points Scores.Distance MainTheorem.OneSided Multiplexer.Guess.
From Unateness.Case3 Require Import Sets GappedValues GappedSize GappedInfluence GappedStrong.
From Unateness Require Import Case3.GappedPreprocess Printed.Case3.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma share_point n x (P : point -> bool) : size x = n -> P x -> 1 / 2 ^ n <= share (cube n) P.
Proof.
move=> <- holds; rewrite share_count cube_size.
apply: div_le_div; last by have := pow2_gt0 (size x); lra.
split; [lra|apply: INR_ge1; rewrite -has_count].
elim: x P holds => [|b x IH] P holds /=; first by rewrite holds.
by rewrite has_cat !has_map; apply/orP; case: b holds => holds; [right|left]; apply: IH.
Qed.

(** A unate function lacks one direction along [i], so it differs at an end of one of the edges. *)
Lemma violation_far n f i : i \in variables n ->
  (forall d, exists2 x, size x = n & directed f d x i) -> far n (1 / 2 ^ n) f.
Proof.
move=> there edges g /unate_direction /(_ there) [d never]; have [x xn edge] := edges d.
rewrite distance_share; case: (eqVneq (f x) (g x)) => [here|]; last exact: share_point.
apply: (@share_point n (flip x [:: i])); first by rewrite size_flip.
apply: contraNneq (never x xn) => across.
by rewrite /directed /bichromatic /has_sign -here -across.
Qed.

Section Claim.
Variables (n s : nat).
Hypothesis sized : gapped_size n s.
Notation f := (gapped n s).
Notation eps := (1 / 2 ^ n).
Notation g := (Guess s s (n + s) 1).
Let long := gapped_long sized.
Let room := gapped_room sized.
Let n2 := large_gt1 (gapped_large sized).

Lemma centre_edge i d : (0 < i <= 2)%N ->
  exists x, [/\ size x = n, later_ones n x = 0%N, ~~ bit x i & directed f d x i].
Proof.
move=> first_two; pose b := if d is MONOTONE then false else true.
pose x := [:: b && (i != 1%N), b && (i != 2%N) & nseq (n - 2) false].
have xn : size x = n by rewrite /= size_nseq; lia.
have centre : later_ones n x = 0%N.
  rewrite -[RHS](count_pred0 (iota 3 (n - 2))); apply: eq_in_count => j; rewrite mem_iota.
  by case: j => [|[|[|j]]] // _; rewrite /bit /= nth_nseq if_same.
have [low differ] : bit x i = false /\ first_two_differ x = b.
  by rewrite /x; case: (i) first_two => [|[|[|]]] // _; case: (b).
exists x; split; rewrite ?low // /directed /has_sign gapped_edge ?gapped_light ?centre //; try lia.
by rewrite low differ /b; case: (d).
Qed.

Lemma gapped_score i d : (0 < i <= 2)%N -> 1 / 2 ^ n <= score_at n f eps NO_REPAIRS i d s.
Proof.
move=> first_two; have [x [xn centre low edge]] := centre_edge d first_two.
apply: (share_point xn); rewrite low edge /strong centre_survives ?gapped_survives_preprocessed //.
by case/andP: edge => ->.
Qed.

Let eps_bounds : 0 < eps <= 1.
Proof. by have ? := pow2_ge1 n; split; [apply: div_gt0|apply: div_le]; lra. Qed.

Lemma gapped_bucket c : c <= 1 -> bucket n f eps NO_REPAIRS c g [:: 1; 2]%N.
Proof.
move=> c1; have lambda : capital_lambda n eps = (2 * (2 * (s + 2) + n))%N.
  by rewrite {1}(gapped_dyadic sized) dyadic_lambda.
split=> //; cbn [guess_s guess_t guess_h guess_ell]; try by rewrite lambda; lia.
- by move=> i; rewrite !inE mem_variables; lia.
- have : 1 <= INR (capital_lambda n eps) ^ 11 by apply/pow_R1_Rle/INR_ge1; rewrite lambda; lia.
  move: (_ ^ 11) => u u1; apply: (Rle_trans _ (eps ^ 2)).
    apply: div_le; first lra.
    by move: (eps ^ 2) (pow2_ge_0 eps) => v; clear -c1 u1; nra.
  have : 2 ^ s <= 2 ^ n by apply: pow2_leq; lia.
  by rewrite pow_add; by_logs.
move=> i d; rewrite !inE => first_two; rewrite (_ : level_for _ d = s); last by case: d.
have : 1 / 2 ^ n <= score_at n f eps NO_REPAIRS i d s by apply: gapped_score; lia.
move: (score_at _ _ _ _ _ _ _) => score high; have ? : 0 < score by lra.
by rewrite pow_add; move: high; by_logs.
Qed.

Lemma gapped_setting c : c <= 1 -> case_3_setting n f eps c g [:: 1; 2]%N.
Proof.
move=> /gapped_bucket right; split=> //.
- apply: (@violation_far n f 1%N) => [|d]; first by rewrite mem_variables; lia.
  by have [x [? _ _ ?]] := @centre_edge 1%N d isT; exists x.
- apply: Rle_lt_trans (gapped_influence long room) _.
  rewrite (gapped_root sized) (gapped_square sized); move: (2 ^ s) (pow2_gt0 s) => u ?.
  by rewrite (_ : _ ^ 2 * _ = 20 * u); [|field]; lra.
- have := pow_R1_Rle _ 2 (cbrt_ge1 (INR_ge1 (ltnW n2))); apply: Rle_trans.
  by apply: div_le (pow2_gt0 _) _; rewrite Rmult_1_l; apply: pow2_leq => /=; lia.
Qed.

Lemma three_not_informative (given : seq nat) i d : (0 < i <= 2)%N ->
  uniq given -> {subset given <= variables n} -> size given = 3%N ->
  ~~ informative_for n f eps NO_REPAIRS g given i d.
Proof.
move=> first_two once sub three; apply/nandP; left; apply/at_leastP.
have level : level_for g d = s by case: d.
rewrite /persistent_strong_share level [edge_share _ _ _](@share_never (eq_of (seq bool))).
  by have := gapped_score d first_two; lra.
move=> x /mem_cube xn; apply/negP => /and4P [_ _ /and3P [edge survives _]].
exact/negP/centre_not_persistent/three/sub/once/(survivor_is_centre sized first_two xn edge).
Qed.

Lemma never_informative i d : (0 < i <= 2)%N ->
  chance f (both_sets n g)
    (fun sets => (i \in sets.2) && informative_for n f eps NO_REPAIRS g (rem i sets.2) i d) = 0.
Proof.
move=> first_two; rewrite (@chance_inner_set n f g (ltnW n2) (leqnn s)
  (fun part => (i \in part) && informative_for n f eps NO_REPAIRS g (rem i part) i d)).
apply: chance_never (always_subset n f 0 (variables_uniq n) _) _.
  by rewrite (gapped_four sized) size_variables; lia.
move=> part _ [sub once four _]; case: (boolP (i \in part)) => // there.
apply: three_not_informative; rewrite ?rem_uniq ?size_rem ?four ?(gapped_four sized) //.
by move=> j /mem_rem /sub.
Qed.

Lemma claim_9_2_refuted_proof (i : nat) : i \in [:: 1; 2]%N ->
  0 < chance f (both_sets n g) (fun sets => i \in sets.2) /\
  chance f (both_sets n g) (fun sets =>
    (i \in sets.2) && informative_for n f eps NO_REPAIRS g (rem i sets.2) i MONOTONE) = 0.
Proof.
rewrite !inE => first_two; split; last by apply: never_informative; lia.
by apply: member_possible; rewrite ?mem_variables //; lia.
Qed.
End Claim.

Lemma claim_9_2_fails_proof : ~ claim_9_2.
Proof.
case/(_ 1 Rlt_0_1 (1 / 2)) => [|N claimed]; first lra.
have [n [s [far sized]]] := gapped_size_large N.
have [possible never] := claim_9_2_refuted_proof sized (mem_head _ _).
move/Rle_not_lt: (claimed _ _ _ _ _ 1%N far (gapped_setting sized (Rle_refl 1)) isT); apply.
apply: (Rle_lt_trans _ 0); last by apply: Rmult_lt_0_compat possible; lra.
by rewrite -never; apply: chance_le => sets; rewrite andbA => /andP [].
Qed.
