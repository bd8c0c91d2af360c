(** Lemma 5.3: Figure 13, repaired, finds a violation. The sets S of a round share T, so T is
    fixed first; a variable that suits it then enters both A and B. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Subsets Library.Chance Library.Numbers Library.Bounds.
From Unateness Require Import Library.Sampling Library.Repetition Library.Flips.
From Unateness Require Import Generated.Counts Generated.Case3 Definitions.Edges.
From Unateness Require Import Definitions.Persistence Definitions.Cases Definitions.Informative.
From Unateness Require Import Preliminaries.ScoreFacts Preliminaries.Violations.
From Unateness Require Import Preliminaries.Finding Definitions.Case3Setting Case3.Sets.
From Unateness Require Import Case3.Informative.
From Unateness Require Import Case3.Runs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition returns {S V} (t : flow S V) : bool := if t is Done _ then true else false.

Section Success.
Variables (n : nat) (f : oracle) (eps c C : R) (switches : repairs) (g : guess) (hidden : seq nat).
Notation L := (log2 (INR n)).
Hypotheses (large : 11 <= L) (enough : 12 <= C) (levels : (guess_t g <= guess_s g)%N).
Hypotheses (sizes : SET_SIZE switches) (meets : CASE_3_MEETS switches).
Hypothesis scores : bucket n f eps switches c g hidden.
Notation outer := (root_over n (guess_t g)).
Notation inner := (root_over n (guess_s g)).
Notation suits := (suits n f eps switches g).

Let n256 : (256 <= n)%N.
Proof.
case: (leqP 256 n) => // /ltnW small; exfalso; case: (posnP n) large => [->|/INR_pos n0].
  by rewrite INR_0 /log2 /ln; case: Rlt_dec => [?|_]; [exfalso|rewrite /Rdiv Rmult_0_l]; lra.
have := log2_le n0 (@INR_leq n (2 ^ 8) small); rewrite INR_exp2 log2_pow2 !S_INR INR_0; lra.
Qed.
Let n2 : (1 < n)%N. Proof. exact: leq_trans n256. Qed.
Let n0 : (0 < n)%N := ltnW n2.

(** The searches of line 3, or of line 8, on a set that is informative for their direction. *)
Lemma searches_find given i d : uniq given -> {subset given <= variables n} -> i \in given ->
  informative_for n f eps switches g (rem i given) i d ->
  chance f (search n given (ceil (L ^ 2 * 2 ^ guess_h g * C / 2 ^ level_for g d)) (paper C))
    (fun found => ~~ has_edge f d found i) <= 1 / 100.
Proof.
move=> once sub there /andP [/at_leastP kept /at_leastP high].
apply: Rle_trans (search_misses_one f d _ C n256 (are_variables_sub once sub) there) _.
have := persistent_strong_findable n f eps switches g d (perm_refl (rem i given)).
move/(Rle_trans _ _ _ (Rle_trans _ _ _ high kept)); set count := _ / 2 ^ level_for g d => rich.
have : 2 ^ level_for g d / 2 ^ guess_h g / 4 * count = L ^ 2 * C / 4.
  rewrite /count; move: (2 ^ level_for g d) (2 ^ guess_h g) (pow2_gt0 (level_for g d))
    (pow2_gt0 (guess_h g)) => S H ? ?; field; lra.
have := div_gt0 (pow2_gt0 (level_for g d)) (pow2_gt0 (guess_h g)).
have : 1452 <= L ^ 2 * C by clear -large enough; nra.
have := ceil_ge count; have := pos_INR (ceil count).
move: (count) (INR (ceil _)) (findable_share _ _ _ _ _) (2 ^ _ / 2 ^ _) (L ^ 2 * C) rich.
clear=> count rounds share ratio total *; have ? : 363 <= share * rounds by nra.
by apply: Rle_trans (exp_neg_le _) (div_le_div _ _); lra.
Qed.

(** A lower bound on the chance that one set S gives a monotone edge along a suitable variable. *)
Let hit : R := 99 / 400 * (2 ^ guess_t g / 2 ^ guess_s g).

Let hit_bounds : 0 <= hit <= 1.
Proof.
have := div_gt0 (pow2_gt0 (guess_t g)) (pow2_gt0 (guess_s g)).
have : 2 ^ guess_t g / 2 ^ guess_s g <= 1.
  by apply: div_le (pow2_gt0 _) _; have := pow2_leq levels; lra.
by rewrite /hit; lra.
Qed.

Lemma one_set_finds pool i : pool \in subsets (variables n) outer -> suits pool i ->
  mean f (inner_set n g pool) (fun part =>
    chance f (search n part (ceil (case_3_NARROW_SEARCHES (paper C) n eps g)) (paper C))
      (fun found => ~~ has_edge f MONOTONE found i)) <= 1 - hit.
Proof.
case/(inner_inside n0 levels) => once sub _ /andP [_ fits] /and3P [_ _ /at_leastP].
set good := fun part => _ && _; move=> often; rewrite mean_subset //.
apply: Rle_trans (average_le (h := fun part => 1 + - (99 / 100) * ind (good part)) _) _.
  move=> part /(subsetsP _ _ once) [/increasing_uniq distinct inside _].
  case: (boolP (good part)) => [/andP [there informs]|_]; cbn [ind].
    have known : {subset part <= variables n} by move=> j /inside /sub.
    by apply: Rle_trans (searches_find distinct known there informs) _; lra.
  by apply: Rle_trans (proj2 (chance_bounds _ _ _)) _; lra.
rewrite average_affine ?subsets_gt0 // -/(share _ good) /hit.
by have := inner_ratio n0 levels; lra.
Qed.

Lemma all_sets_miss : (1 - hit) ^ ceil (case_3_SETS (paper C) n eps g) <= 26 / 100.
Proof.
apply: Rle_trans (miss_le _ hit_bounds) _; set count := case_3_SETS _ _ _ _.
have : hit * count = 99 / 400 * C.
  rewrite /hit /count /=; move: (2 ^ guess_t g) (2 ^ guess_s g) (pow2_gt0 (guess_t g))
    (pow2_gt0 (guess_s g)) => T S ? ?; field; lra.
by have := Rmult_le_compat_l _ _ _ (proj1 hit_bounds) (ceil_ge count) => ? ?; apply: div_le; lra.
Qed.

Lemma suitable_round pool i : pool \in subsets (variables n) outer -> suits pool i ->
  73 / 100 <= chance f (round_on n eps g (paper C) switches pool) returns.
Proof.
move=> drawn suitable; have [once sub _ _] := inner_inside n0 levels drawn.
suff : chance f (round_on n eps g (paper C) switches pool) (fun t => ~~ returns t)
    <= 26 / 100 + 1 / 100 by rewrite chance_not; lra.
case/and3P: (suitable) => there informs _.
apply: Rle_trans (Rplus_le_compat_l _ _ _ (searches_find once sub there informs)).
apply: chance_bind_le => [|wide]; first lra.
rewrite negbK chance_mean mean_bind mean_by_variable => falls.
pose W k found := (1 - hit) ^ k * ind (~~ has_edge f MONOTONE found i).
apply: Rle_trans (mean_for_le (W := W) _ _ _) _; last first.
- by rewrite size_iota /W Rmult_1_r; apply: all_sets_miss.
- move=> found; rewrite mean_bind mean_by_variable meets /W.
  case: (boolP (has_edge _ _ found _)) => [/violation_in_found /(_ falls)|_];
    by case: violation_in => //= *; lra.
move=> k _ found _; have rest0 : 0 <= W k found.
  by apply: Rmult_le_pos; [apply: pow_le; lra|case: (ind_bounds (~~ has_edge f MONOTONE found i))].
rewrite (_ : W k.+1 found = W k found * (1 - hit)); last by rewrite /W /=; ring.
apply: Rle_trans (Rmult_le_compat_l _ _ _ rest0 (one_set_finds drawn suitable)).
rewrite mean_check mean_bind -mean_scale; apply/Req_le/mean_ext => part.
rewrite mean_bind chance_mean -mean_scale; apply: mean_ext => more.
by rewrite /= /W has_edge_cat negb_or ind_and Rmult_assoc.
Qed.

Let r := overlap_rate n (guess_t g) hidden.

Lemma round_succeeds : 73 / 400 * (r / (1 + r))
  <= chance f (let* pool := outer_set n g in round_on n eps g (paper C) switches pool) returns.
Proof.
have /= often := some_variable_suits n2 levels sizes scores large; rewrite -/r in often.
apply: (Rle_trans _ (73 / 100 * chance f (outer_set n g) (fun pool => has (suits pool) hidden))).
  by move: often => /=; lra.
have /andP [_ small] := root_over_inside (guess_t g) n0.
rewrite chance_bind chance_mean -mean_scale !mean_subset //; apply: average_le => pool drawn.
case: hasP => [[i _ /(suitable_round drawn)]|_]; cbn [ind]; first lra.
by apply: Rle_trans (proj1 (chance_bounds _ _ _)); lra.
Qed.

Lemma enough_rounds :
  2 <= INR (ceil (case_3_REPEATS (paper C) n eps g)) * (73 / 400 * (r / (1 + r))).
Proof.
cbn [paper case_3_REPEATS]; set x := _ / 2 ^ guess_ell g.
have sized : size hidden = (2 ^ guess_ell g)%N by case: scores.
have r0 : 0 < r by apply: (proj1 (overlap_rate_bounds _ n0 _)); rewrite sized expn_gt0.
have : x * r = L ^ 2.
  rewrite /x /r /overlap_rate sized INR_exp2; have := sqrt_ge1 (INR_ge1 n0).
  move: (2 ^ guess_t g) (2 ^ guess_ell g) (pow2_gt0 (guess_t g)) (pow2_gt0 (guess_ell g)).
  by move=> T I ? ? ?; field; lra.
have : 121 <= L ^ 2 by clear -large; nra.
move: (L ^ 2) (x) (r) r0; clear -enough => square x r r0 ? ?.
have /ceil_gt0/INR_ge1 : 0 < x by nra.
have := ceil_ge x; move: (INR (ceil x)) => k ? ?; have := ceil_ge (C * k).
move: (INR _) => rounds ?; have ? : 12 * k <= rounds by nra.
have ? : 121 <= k * r by nra.
rewrite /Rdiv -!Rmult_assoc; apply: le_div; first lra.
have ? : r <= k * r by nra.
have : 12 * k * r <= rounds * r by nra.
lra.
Qed.

Lemma lemma_5_3_repaired_proof : 2 / 3 <= chance f (case_3 n eps g (paper C) switches) isSome.
Proof.
suff : chance f (case_3 n eps g (paper C) switches) (fun r => ~~ isSome r) <= 1 / 3.
  by rewrite chance_not; lra.
rewrite figure_13_lines_proof !chance_check.
apply: Rle_trans (chance_for_miss (n := n) (p := fun=> 73 / 400 * (r / (1 + r))) _ _ _ _) _.
- move=> _ _ _; apply: always_weaken (round_runs f eps C switches n2 levels 0) _.
  by case=> // v d [/and3P [-> _ _]].
- by move=> _ _ _; rewrite chance_check; apply: round_succeeds.
rewrite sum_const size_iota; have := enough_rounds; move: (INR _ * _) => x ?.
by apply: Rle_trans (exp_neg_le _) (div_le_div _ _); lra.
Qed.
End Success.
