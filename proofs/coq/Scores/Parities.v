(** The third family: 1 where each of c blocks has even parity. It exists at every n from 3. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Definitions.Edges.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers Bounds.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Points Distance Harris OddFlips.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (x : point) (t : seq nat).

Section Blocks.
Variables n c : nat.
Hypotheses (c0 : (0 < c)%N) (cn : (c < n)%N).
Let f := even_up_to n c c.
Let parity j x := odd (ones (block n c j) x).

Lemma parity_across x i j : size x = n -> i \in variables n ->
  parity j (across i x) = parity j x (+) (i.-1 %% c == j).
Proof.
move=> sized vi.
rewrite /parity odd_ones_flip => [|k]; last by rewrite sized mem_filter => /andP [].
rewrite (eq_count (mem_seq1 ^~ i)) count_uniq_mem ?filter_uniq ?variables_uniq //.
by rewrite mem_filter vi andbT oddb.
Qed.

Lemma even_up_toS m x : even_up_to n c m.+1 x = even_up_to n c m x && ~~ parity m x.
Proof. by rewrite /even_up_to -addn1 iotaD all_cat /= andbT. Qed.

Lemma share_even m : (m <= c)%N -> share (cube n) (even_up_to n c m) = 1 / 2 ^ m.
Proof.
elim: m => [_|m IH mc]; first by rewrite /share /= cube_const; lra.
have vm : m.+1 \in variables n by rewrite mem_variables /= (ltn_trans mc).
set P := share _ _; suff: P + P = 1 / 2 ^ m.
  by move=> twice; rewrite (_ : P = 1 / 2 ^ m / 2) /=; [field; apply: pow_nonzero|]; lra.
rewrite -(IH (ltnW mc)) {1}/P -(share_shift n _ [:: m.+1]) -average_add.
apply: average_ext_in => x /mem_cube sized; rewrite /shift !even_up_toS.
have -> : even_up_to n c m (flip x [:: m.+1]) = even_up_to n c m x.
  apply: eq_in_all => j; rewrite mem_iota /= => jm.
  by rewrite -!/(parity _ _) parity_across //= modn_small // gtn_eqF // addbF.
rewrite parity_across // [m.+1.-1]/= modn_small // eqxx.
by case: (even_up_to n c m x) (parity m x) => -[] /=; lra.
Qed.

Lemma even_total x : f x -> ~~ odd (ones (variables n) x).
Proof.
have -> : variables n = [seq i <- variables n | (i.-1 %% c < c)%N].
  by apply/esym/all_filterP/allP => i _; apply: ltn_pmod.
suff: forall m, even_up_to n c m x -> ~~ odd (ones [seq i <- variables n | (i.-1 %% c < m)%N] x).
  exact.
elim=> [_|m IH]; first by rewrite (@eq_filter _ _ pred0) ?filter_pred0.
rewrite even_up_toS /parity /block => /andP [/IH]; rewrite /ones !count_filter.
set a := count _ _; set b := count _ _.
suff -> : count (predI (bit x) (fun i => i.-1 %% c < m.+1)%N) (variables n) = (a + b)%N.
  by rewrite oddD => /negbTE -> /negbTE ->.
rewrite /a /b; elim: (variables n) => //= i s ->; rewrite addnACA; congr (_ + _)%N.
by case: (bit x i) => //=; rewrite ltnS; case: ltngtP.
Qed.

Lemma odd_flip_changes x t : size x = n -> uniq t -> {subset t <= variables n} -> odd (size t) ->
  f x -> f x != f (flip x t).
Proof.
move=> sized once inside odd_t fx; rewrite fx; apply/eqP => /esym/even_total.
by rewrite odd_ones_flip ?sized // count_inside ?variables_uniq // odd_t addbT even_total.
Qed.

Lemma blocks_fail : (3 <= n)%N -> no_edge_survives n f.
Proof.
move/odd_flips_fail; apply=> x i t sized _ differ once sub odd_t.
have inside : {subset t <= variables n} by move=> j /sub/mem_rem.
have /orP [one|one] : f x || f (across i x).
  by move: differ; rewrite /bichromatic /across; do 2 case: (f _).
- by rewrite /disturbs odd_flip_changes.
- by rewrite /disturbs orbC odd_flip_changes ?size_across.
Qed.

Lemma blocks_influence : total_influence n f <= INR n * (2 / 2 ^ c).
Proof.
rewrite -[Z in INR Z](size_variables n); apply: sum_le_const => i _.
apply: (@Rle_trans _ (share (cube n) f + share (cube n) (shift f [:: i]))).
  apply: Rle_trans (share_or _ _ _); apply: share_le => x _.
  by rewrite /bichromatic /shift; do 2 case: (f _).
by rewrite share_shift share_even //; lra.
Qed.

(** Variables 1 and c + 1 share a block. Where [f] is not 0 on their square it is their XOR or its
    negation, so a unate function is wrong at a corner. *)
Lemma blocks_far : far n (1 / 2 ^ c / 2) f.
Proof.
move=> g one_way; have v1 : 1%N \in variables n by rewrite mem_variables /= (ltn_trans c0).
have vc : c.+1 \in variables n by rewrite mem_variables.
have [low rises] := unate_tends one_way v1; pose wrong x := f x != g x.
have square x : size x = n -> f (across 1 (across c.+1 x)) = f x.
  move=> sized; apply: eq_all => j; rewrite -!/(parity _ _) !parity_across ?size_across //=.
  by rewrite modnn mod0n addbK.
have alone x : size x = n -> ~~ (f x && f (across 1 x)).
  have inside : {subset [:: 1%N] <= variables n} by move=> j; rewrite inE => /eqP ->.
  move=> sized; apply/andP => -[fx fy].
  by have := @odd_flip_changes x [:: 1%N] sized isT inside isT fx; rewrite fx [f _]fy.
rewrite distance_share -(share_even (leqnn c)) -/f -/wrong.
suff: share (cube n) f + share (cube n) (shift f [:: 1%N])
    <= share (cube n) wrong + share (cube n) (shift wrong [:: 1%N])
     + (share (cube n) (shift wrong [:: c.+1])
        + share (cube n) (shift (shift wrong [:: 1%N]) [:: c.+1])).
  by rewrite !share_shift; lra.
rewrite -!average_add; apply: average_le => x /mem_cube sized; rewrite /shift -!/(across _ _).
have sized_all := etrans (size_across _ _) sized.
have edge y : size y = n ->
    if high y 1 == low then g y ==> g (across 1 y) else g (across 1 y) ==> g y.
  move=> sy; case: eqP => [value|/eqP other]; apply/implyP; first exact: rises.
  rewrite -{2}(acrossK 1 y); apply: rises; first by rewrite size_across.
  by rewrite high_across ?sy -?mem_variables //; case: (high y 1) (low) other => -[].
have := edge _ (sized_all c.+1); have := edge x sized; have := alone x sized.
rewrite /wrong square // -(square (across c.+1 x)) // acrossK high_across_other ?ltn_eqF //.
move: (f x) (f (across 1 x)) (g x) (g (across 1 x)) (high x 1 == low).
move: (g (across c.+1 x)) (g (across 1 (across c.+1 x))).
by clear; do 7 case; move=> //= _ _ _; lra.
Qed.
End Blocks.

Lemma block_count_bounds n : let c := block_count n in
  (n < 9 * 4 ^ c /\ (c = 1 \/ 9 * 4 ^ c.-1 <= n))%N.
Proof.
split; first by rewrite mulnC -ltn_divLR //; apply: trunc_log_ltn.
rewrite /block_count; case: (posnP (n %/ 9)) => [->|some]; [by left|right].
by rewrite mulnC -leq_divRL //; apply: trunc_logP.
Qed.

Lemma even_blocks_facts n : (3 <= n)%N ->
  [/\ far n (Rmin (1 / 4) (3 / (4 * sqrt (INR n)))) (even_blocks n),
      total_influence n (even_blocks n) < 6 * sqrt (INR n) & no_edge_survives n (even_blocks n)].
Proof.
move=> n3; have [] := block_count_bounds n; rewrite /even_blocks.
have: (0 < block_count n)%N by []; move: (block_count n) => c c0 above least.
have cn : (c < n)%N by have := @ltn_expl 4 c.-1 isT; clear -n3 least; lia.
have n0 : 0 < INR n by apply/INR_pos/(leq_trans _ n3).
have r0 := sqrt_lt_R0 _ n0; have square := sqrt_sqrt _ (Rlt_le _ _ n0).
have nine k : INR (9 * 4 ^ k) = (3 * 2 ^ k) * (3 * 2 ^ k).
  by rewrite (expnMn 2 2) !INR_mul INR_exp2 (INR_IZR_INZ 9) /=; ring.
split; last exact: blocks_fail.
  move=> g /(blocks_far c0 cn); apply: Rle_trans; case: least => [->|/INR_leq].
    by apply: Rle_trans (Rmin_l _ _) _; lra.
  rewrite nine -{1}square -(prednK c0) /= => below; apply: Rle_trans (Rmin_r _ _) _.
  have p0 := pow2_gt0 c.-1; rewrite (_ : _ / 2 = 3 / (4 * (3 * 2 ^ c.-1))); last by field; lra.
  by apply: div_le_div; [lra|move: (sqrt _) (2 ^ _) below r0 p0; clear => *; nra].
apply: Rle_lt_trans (blocks_influence cn) _; have p0 := pow2_gt0 c.
apply: (Rmult_lt_reg_r _ _ _ p0); rewrite Rmult_assoc div_mulK //.
move/INR_ltn: above; rewrite nine -{1 2}square.
move: (sqrt _) (2 ^ c) r0 p0; clear => r p r0 p0 above.
have: r < 3 * p by nra.
nra.
Qed.
