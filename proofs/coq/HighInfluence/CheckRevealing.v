(** Lemma 7.3: Figure 9 is a vote among votes. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Library.Repetition Library.Growth.
From Unateness Require Import Generated.Counts Generated.CheckRevealing Definitions.Revealing.
From Unateness Require Import HighInfluence.ChangeChance HighInfluence.Partitions.
From Unateness Require Import HighInfluence.Votes.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Figure9.
Variables (n : nat) (f : oracle) (x : point) (parts : seq (seq nat)) (gamma delta C : R).
Hypotheses (n2 : (1 < n)%N) (valid : are_parts n parts).
Hypotheses (gamma01 : 0 < gamma <= 1) (delta01 : 0 < delta <= 1).

Let L := log2 (INR n).
Let indices := ceil (L ^ 2 / gamma).
Let subsets := ceil (L ^ 2 / delta).
Let threshold := ceil (L ^ 2 * 3 / 4).
Let figure := check_revealing n x parts gamma delta (paper C).
Let r0 : (0 < size parts)%N. Proof. by case/andP: valid. Qed.

Lemma check_revealing_runs c : size x = n ->
  always n f figure (fun _ d => (d <= c + 1 + indices * subsets)%N) c.
Proof.
move=> xn; have [/is_positiveP g0 _] := gamma01; have [/is_positiveP d0 _] := delta01.
rewrite /figure /check_revealing valid n2 g0 d0 !(introT (is_shareP _)) //; split=> //.
apply: (always_for (I := fun k _ d => (d + k * subsets <= c + 1 + indices * subsets)%N)).
- by rewrite size_iota addn1.
- move=> k _ b d spent; apply: always_bind (always_part_index _ _ _ r0) _ => j _ [range ->].
  have there : (j - 1 < size parts)%N by clear -range; lia.
  have /(are_variables_subseq (n := n)) /(_ _) /andP [|inside once] :
      subseq (nth [::] parts (j - 1)) (flatten parts).
  + rewrite -{2}(cat_take_drop (j - 1) parts) (drop_nth [::] there) flatten_cat.
    exact: subseq_trans (prefix_subseq _ _) (suffix_subseq _ _).
  + by case/and3P: valid.
  case/andP: range => -> _; rewrite there.
  apply: (always_for (I := fun l _ e => (e + l = d + subsets)%N)); first by rewrite size_iota.
  + move=> l _ a e el; apply: always_bind (always_part_subset _ _ _ once) _ => s _ [_ sub ->].
    apply: always_check; first by rewrite xn eqxx; apply/allP => i /sub /(allP inside).
    by split; [rewrite size_flip|cbn [bind]; case: ifP; rewrite /= addSnnS].
  + by move=> a e; rewrite addn0 => ->; case: ifP; rewrite /= -addnA -mulSn.
- by move=> b d; rewrite addn0.
Qed.

Definition changes (part : seq nat) : program bool :=
  let* chosen := coin_any_subset part in Return (f (flip x chosen) != f x).

Definition part_passes (part : seq nat) : R := chance f (vote subsets threshold (changes part)) id.

Definition one_index : program bool :=
  let* j := coin_index (size parts) in vote subsets threshold (changes (nth [::] parts (j - 1))).

Lemma chance_changes part : chance f (changes part) id = change_chance f x part.
Proof. by rewrite chance_bind /change_chance chance_mean. Qed.

Lemma chance_one_index : chance f one_index id = average parts part_passes.
Proof.
rewrite chance_bind mean_index // -[in RHS](mkseq_nth [::] parts) (iotaDl 1 0) !average_map.
by apply: average_ext => j; rewrite addKn.
Qed.

Lemma chance_check_revealing E : chance f figure E = chance f (vote indices threshold one_index) E.
Proof.
rewrite !chance_mean /figure /check_revealing !mean_check; cbn [bind query mean].
rewrite !mean_check; apply: mean_counting => // _ b G.
rewrite [LHS]mean_bind [RHS]mean_bind; apply: mean_ext => j; rewrite !mean_check.
apply: mean_counting => [_ c H|c]; last by case: ifP; rewrite /= ?addn0.
rewrite !mean_bind; apply: mean_ext => s; rewrite mean_check /= eq_bits.
by case: eqP; rewrite /= ?addn0.
Qed.

Lemma share_reveals d :
  share parts (reveals f x d) * INR (size parts) = INR (size (reveal f x parts d)).
Proof. by rewrite share_count size_reveal div_mulK //; apply: INR_pos. Qed.

Lemma tries_bounds s : 0 < s <= 1 -> L ^ 2 <= INR (ceil (L ^ 2 / s)) * s <= L ^ 2 + 1.
Proof.
move=> s01; have /ceil_bounds : 0 <= L ^ 2 / s by apply: div_ge0; [apply: pow2_ge_0|lra].
by have := @div_mulK (L ^ 2) s; nra.
Qed.

Lemma lemma_7_3_accepts_proof : 16 <= L -> is_revealing f x parts gamma delta ->
  1 - chance f figure id <= exp (- (L ^ 2 / 54)).
Proof.
move=> L16 /at_leastP; rewrite -share_reveals => /(Rmult_le_reg_r _ _ _ (INR_pos r0)) many.
have T : 256 <= L ^ 2 by clear -L16; nra.
have rare : exp (- (L ^ 2 / 36)) <= 1 / 2 ^ 7 by apply: exp_neg_pow2; rewrite !S_INR INR_0; lra.
have often : 99 / 100 * share parts (reveals f x delta) <= chance f one_index id.
  rewrite chance_one_index -average_scale; apply: average_mono => part; rewrite /reveals.
  case: at_leastP => [high|_]; last by rewrite Rmult_0_r; apply: (proj1 (chance_bounds _ _ _)).
  suff: 1 - part_passes part <= exp (- (L ^ 2 / 36)) by rewrite [ind _]/=; lra.
  apply: vote_passes; rewrite ?chance_changes; first lra.
  by have := tries_bounds delta01; have := pos_INR subsets; rewrite -/subsets; nra.
rewrite chance_check_revealing; apply: Rle_trans (vote_passes _ _) (exp_le _); try lra.
by have := tries_bounds gamma01; have := pos_INR indices; rewrite -/indices; nra.
Qed.

Lemma lemma_7_3_rejects_proof k : 600 <= L -> INR k <= L / 40 -> 1 / INR n ^ k <= gamma ->
  ~~ is_revealing f x parts (gamma / 2) (delta / 2) -> chance f figure id <= exp (- (L ^ 2 / 38)).
Proof.
move=> large power big /at_leastP /Rnot_le_lt; rewrite -share_reveals.
move/(Rmult_lt_reg_r _ _ _ (INR_pos r0)) => few; have T : 600 * L <= L ^ 2 by clear -large; nra.
have rare : exp (- (L ^ 2 / 24)) <= gamma / 256.
  rewrite (_ : - _ = - (L ^ 2 / 24 - 8) + - (8)) ?exp_plus; last ring.
  have : exp (- (L ^ 2 / 24 - 8)) <= 1 / INR n ^ k.
    by apply: exp_neg_pow; [apply/INR_ge1/ltnW|rewrite -/L; clear -large power; nra].
  have : exp (- (8)) <= 1 / 2 ^ 8 by apply: exp_neg_pow2; rewrite !S_INR INR_0; lra.
  by have := exp_pos (- (8)); move: (exp _) (exp _) (1 / INR n ^ k) big gamma01; clear; move=> *;
    nra.
have seldom : chance f one_index id <= gamma / 256 + 1 * share parts (reveals f x (delta / 2)).
  rewrite chance_one_index -average_affine //; apply: average_mono => part; rewrite /reveals.
  case: at_leastP => [_|low]; rewrite [ind _]/=.
    by have := chance_bounds f (vote subsets threshold (changes part)) id; rewrite /part_passes;
      lra.
  apply: Rle_trans (vote_refuses _ _) _; rewrite ?chance_changes; try lra.
  by have := tries_bounds delta01; have := pos_INR subsets; rewrite -/subsets; nra.
rewrite chance_check_revealing; apply: Rle_trans (vote_refuses _ _) (exp_le _); try lra.
by have := tries_bounds gamma01; have := pos_INR indices; rewrite -/indices; nra.
Qed.

(** To accept, the figure must see the value change twice within one part. *)
Lemma check_revealing_quiet : 2 <= L ->
  chance f figure id <= INR indices * (INR subsets * sum parts (change_chance f x)) ^ 2.
Proof.
move=> L2; have two : (2 <= threshold)%N.
  by apply: leq_INR; apply: Rle_trans (ceil_ge _); rewrite INR_2; clear -L2; nra.
rewrite chance_check_revealing; apply: Rle_trans (vote_le_pow _ _ _ (ltnW two)) _.
rewrite pow_1 chance_one_index; apply: Rmult_le_compat_l (pos_INR _) _.
apply: average_le_const => // part there; apply: Rle_trans (vote_le_pow _ _ _ two) _.
have positive s := proj1 (change_chance_bounds f x s).
rewrite chance_changes; apply: pow_incr; split; first exact: Rmult_le_pos (pos_INR _) _.
exact: Rmult_le_compat_l (pos_INR _) (sum_ge_term there positive).
Qed.
End Figure9.
