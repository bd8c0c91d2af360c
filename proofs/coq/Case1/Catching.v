(** Claim 6.8: D with [i] catches [i] nearly as often as H without [i] is informative for it.
    The two start from sets that differ by Sub, so Lemma 3.2 applies to each order. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Mean Library.Numbers.
From Unateness Require Import Library.Bounds Library.Chance Library.Flips Library.Orderings.
From Unateness Require Import Library.Coupling Library.Monomials Generated.Counts.
From Unateness Require Import Generated.Preprocess Definitions.Edges Definitions.Distributions.
From Unateness Require Import Definitions.Cases Definitions.Informative Preprocessing.Runs.
From Unateness Require Import Preprocessing Definitions.Case1Setting Case1.Parameters Case1.Starts.
From Unateness Require Import Case1.Informative Case1.Large.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition swap (n i j : nat) : nat := if j == i then n.+1 else if j == n.+1 then i else j.

Lemma swapK n i : involutive (swap n i).
Proof. by move=> j; rewrite /swap; do !case: ifP; lia. Qed.

Lemma mem_sub_set n given i j : (j \in sub_set n given i) = (swap n i j \in given).
Proof. by rewrite mem_set_of -{1}(swapK n i j) (mem_map (inv_inj (swapK n i))). Qed.

Section Catching.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (g : guess) (i : nat) (C : R).
Hypotheses (n2 : (1 < n)%N) (there : i \in variables n).
Local Notation L := (log2 (INR n)).
Local Notation informative := (fun given => informative n f eps switches g given i).
Local Notation catches := (fun given => catches n f eps switches g given i).

Lemma catches_sub_set kept : uniq kept -> n.+1 \in kept ->
  informative kept -> catches (sub_set n kept i).
Proof.
move=> once held good; rewrite /Informative.catches mem_sub_set /swap eqxx held /=.
rewrite (informative_perm _ _ _ _ _ _ (t := kept)) //.
by apply: uniq_perm; rewrite ?set_of_uniq // => j; rewrite !mem_sub_set swapK.
Qed.

Lemma catching_in_order xi order : 0 < xi < 1 ->
  uniq order -> {subset order <= variables n} -> i \in order ->
  chance f (preprocess n (sub_ordering n order i) xi (paper C)) informative
    <= chance f (preprocess n order xi (paper C)) catches
       + 6 * INR (size order) * L ^ 5 / xi * influence n f i.
Proof.
move=> proper once inside held; have free : n.+1 \notin order.
  by apply/negP => /inside; rewrite mem_variables ltnn.
have valid : are_variables n (sub_ordering n order i).
  rewrite /are_variables (map_inj_uniq (inv_inj (swapK n i))) once andbT.
  apply/allP => _ /mapP [j /inside + ->]; move: there; rewrite !mem_variables.
  by clear; do !case: ifP; lia.
have : chance f (preprocess n (sub_ordering n order i) xi (paper C)) informative
    <= chance f (preprocess n (sub_ordering n order i) xi (paper C))
         (fun kept => catches (sub_set n kept i)).
  apply: chance_le_always (preprocess_runs f n2 proper _ 0%N valid) _ => kept _ [_ ? stays _].
  by apply: catches_sub_set => //; apply/stays/mapP; exists i; rewrite ?eqxx.
have /Rabs_leP := lemma_3_2_explicit f C catches n2 proper
  (are_variables_sub once inside) free held.
by move: (size order) => k; clear; lra.
Qed.

(** Claim 6.8 for a variable of any influence. *)
Lemma claim_6_8_any_influence_proof xi m : 0 < xi < 1 -> (0 < m <= n)%N ->
  chance f (distribution_h_at n xi m i (paper C)) informative
    - 6 * INR m * L ^ 5 / xi * influence n f i
    <= chance f (distribution_d_at n xi m i (paper C)) catches.
Proof.
move=> proper /andP [m0 small]; have others := rem_uniq i (variables_uniq n).
rewrite !chance_preprocessed !mean_subset_with rem_placeholder_at.
set loss := _ * influence _ _ _;
  rewrite -[loss](mean_const f (coin_subset (rem i (variables n)) m.-1)).
rewrite -mean_sub; apply: mean_le_always (always_subset n f 0%N others _) _
  => [|t _ [inside once size_t _]].
  by rewrite size_rem // size_variables; move: small; clear; lia.
have {}inside j : j \in t -> j != i /\ j \in variables n.
  by move/inside; rewrite mem_rem_uniq ?variables_uniq // inE => /andP.
have {}once : uniq (i :: t) by rewrite /= once andbT; apply/negP => /inside []; rewrite eqxx.
have -> : n.+1 :: t = map (swap n i) (i :: t).
  rewrite /= {1}/swap eqxx map_id_in // => j /inside [].
  by rewrite mem_variables /swap; clear; do !case: ifP; lia.
have one_to_one := inv_inj (swapK n i).
rewrite /in_any_order /preprocessed; cbn [bind]; rewrite !chance_bind.
rewrite mean_ordering ?map_inj_uniq // average_orderings_map // -(mean_ordering f) //.
rewrite -[loss](mean_const f (coin_ordering (i :: t))) -mean_sub.
apply: mean_le_always (always_ordering n f _ 0%N) _ => order _ [same _].
have := @catching_in_order xi order proper;
  rewrite (perm_uniq same) (perm_size same) (perm_mem same).
rewrite [size _]/= size_t prednK // -/loss => /(_ once _ (mem_head _ _)) near.
rewrite -[map _ order]/(sub_ordering n order i).
suff /near : {subset order <= variables n} by clear; lra.
by move=> j; rewrite (perm_mem same) inE => /predU1P [->|/inside []].
Qed.

Lemma claim_6_8_proof : 0 < eps <= 1 -> is_guess n g -> 1 <= m_bound n g ->
  low_influence n f eps g i ->
  chance f (distribution_h_at n (xi_of g) (start_size n g) i (paper C)) informative
    - 1 / (1000 * L ^ 8)
    <= chance f (distribution_d_at n (xi_of g) (start_size n g) i (paper C)) catches.
Proof.
move=> share valid one /at_leastP low.
apply: Rle_trans (claim_6_8_any_influence_proof _ _); first last.
- by rewrite start_size_gt0 start_size_le_n.
- by apply: xi_proper; case/andP: valid.
apply/Rplus_le_compat_l/Ropp_le_contravar; rewrite /xi_of.
apply: Rle_trans (Rmult_le_compat_l _ _ _ _ low) _; first by_factors.
move: (proj1 (start_size_bounds one)) (lambda_ge_log n2 share) (proj2 share).
by rewrite /m_bound /influence_bound; by_logs.
Qed.
End Catching.

(** Corollary 6.4 and Claim 6.8 together. *)
Lemma nearly_always_caught n f eps repairs c g hidden chosen C i :
  case_1_setting n f eps repairs c g hidden chosen -> i \in chosen ->
  1 - 3 / log2 (INR n) <= chance f (distribution_d_at n (xi_of g) (start_size n g) i (paper C))
                            (fun kept => catches n f eps repairs g kept i).
Proof.
move=> setting there; have n2 := setting_n2 setting; have L75 := setting_n setting.
have inside := chosen_variables setting there; have valid := setting_valid setting.
apply: Rle_trans (claim_6_8_proof _ _ n2 inside (setting_eps setting) valid (setting_m setting)
  (allP (chosen_low setting) _ there)).
have [s_range _ _ _ _ _ _ _] := setting_bucket setting.
have := corollary_6_4_proof n2 C s_range (setting_levels setting)
  (fun d => chosen_scores setting d there) (start_size_small n2 valid (setting_m setting)) inside.
rewrite -/(start_size n g) -/(xi_of g); move: (chance _ _ _) => informative.
have : 1 / cbrt (INR n) <= 1 / 6 * (1 / log2 (INR n)) by move: (log_le_cbrt L75) (L75); by_logs.
have : 1 / (1000 * log2 (INR n) ^ 8) <= 1 / 6 * (1 / log2 (INR n)) by move: (L75); by_logs.
by rewrite /Rdiv (Rinv_mult 3); clear; lra.
Qed.
