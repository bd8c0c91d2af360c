(** At a large n, the sets of Definition 4.2 rarely hold a variable that the multiplexer reads at
    a given edge. So its edges off the address are strong, at every level. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Subsets Library.Chance Library.Numbers Library.Bounds.
From Unateness Require Import Library.Growth Library.Cube Library.Flips Library.Sampling.
From Unateness Require Import Library.Orderings Library.Hitting.
From Unateness Require Import Generated.Counts Generated.Preprocess.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Distributions.
From Unateness Require Import Definitions.StrongEdges Preliminaries.EdgeFacts Preprocessing.Runs.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Function.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** What H draws lies within the placeholder and m - 1 uniform variables. *)
Lemma chance_h_meets n f xi m profile wanted : (1 < n)%N -> 0 < xi < 1 -> (m.-1 <= n)%N ->
  n.+1 \notin wanted ->
  chance f (distribution_h n xi m profile) (fun t => has (fun i => i \in t) wanted)
    <= chance f (coin_subset (variables n) m.-1) (fun t => has (fun i => i \in t) wanted).
Proof.
move=> n2 proper small plain; rewrite chance_bind mean_bind [X in _ <= X]chance_mean.
have -> : rem n.+1 (variables n.+1) = variables n.
  rewrite rem_filter ?variables_uniq // /variables -[X in iota _ X]addn1 iotaD filter_cat /=.
  by rewrite add1n eqxx cats0; apply/all_filterP/allP => j; rewrite mem_iota /=; lia.
rewrite -{1}(size_variables n) in small.
apply: mean_le_always (always_subset n f 0 (variables_uniq n) small) _ => t _ [sub once _ _].
have valid : are_variables n (n.+1 :: t).
  case/andP: (are_variables_sub once sub) => range _; apply/andP; split; first by rewrite /= leqnn.
  by rewrite cons_uniq once andbT; apply/negP => /sub; rewrite mem_variables ltnn.
cbn [mean]; rewrite chance_bind -[X in _ <= X](mean_const f (coin_ordering (n.+1 :: t))).
apply: mean_le_always (always_ordering n f _ 0) _ => order _ [same _].
have ok : are_variables n order.
  by rewrite /are_variables /in_range (perm_all _ same) (perm_uniq same).
rewrite chance_mean -[X in _ <= X](mean_const f (preprocess n order xi profile)).
apply: mean_le_always (preprocess_runs f n2 proper profile 0 ok) _ => kept _ [fewer _ _ _].
apply: ind_le => /hasP [j there /fewer]; rewrite (perm_mem same) inE => /orP [/eqP jE|?].
  by rewrite -jE there in plain.
by apply/hasP; exists j.
Qed.

Section Scores.
Variables (n a : nat).
Notation L := (log2 (INR n)).
Notation f := (multiplexer a).
Hypotheses (large : 600 <= L) (room : (a + 1 + 2 ^ a <= n)%N).
Let n2 : (1 < n)%N := large_gt1 large.

Lemma few_read : INR a.+2 * L <= cbrt (INR n).
Proof.
have : INR a <= L by apply: log2_ge; lia.
have : 2 * L ^ 2 <= cbrt (INR n) by apply: polylog_le_cbrt => //; lra.
by rewrite !S_INR; nra.
Qed.

Lemma persistent_unread given x : size x = n ->
  ~~ has (fun j => j \in given) (read a x) -> persistent n f given x.
Proof.
move=> xn /hasPn unread; have still k : changes f given x k = 0.
  apply: share_never => t /mem_subsets sub; rewrite multiplexer_unread ?xn ?eqxx //.
  by move=> j /unread; apply/contra/sub.
by rewrite /persistent !still andbb; apply/at_leastP; have := tolerance_bounds n2; lra.
Qed.

Lemma likely_if_unread law x i : size x = n -> (a < i)%N ->
  chance f law (fun t => has (fun j => j \in t) (read a x)) <= 1 / L ->
  likely_persistent n f law x i.
Proof.
move=> xn high rare; apply/at_leastP.
apply: Rle_trans (chance_le f law (E := fun t => ~~ has (fun j => j \in t) (read a x)) _).
  by rewrite chance_not; lra.
move=> t unread; rewrite /persistent_edge !persistent_unread ?size_flip //.
by rewrite /read selected_flip ?xn //= high.
Qed.

Lemma rarely_read pool k x : uniq pool -> (0 < size pool)%N ->
  INR k * cbrt (INR n) <= INR (size pool) ->
  chance f (coin_subset pool k) (fun t => has (fun j => j \in t) (read a x)) <= 1 / L.
Proof.
move=> once /INR_pos some sparse; have k0 := pos_INR k.
have small : (k <= size pool)%N.
  by apply: leq_INR; have := cbrt_ge1 (INR_ge1 (ltnW n2)); clear -k0 sparse; nra.
apply: Rle_trans (chance_meets_le f _ once small) _; rewrite [size _]/= size_iota.
apply: le_div; first lra.
rewrite (_ : _ * L = INR k * (INR a.+2 * L) / INR (size pool)); last by field; lra.
by apply: div_le => //; have := few_read; clear -k0 sparse; nra.
Qed.

Lemma companions_sparse level repairs : (0 < level)%N ->
  INR (companions n level repairs) * cbrt (INR n) <= INR n - 1.
Proof.
move=> /(root_over_anti n) /INR_leq top; have [_ half] := root_over_bounds n 1.
have /INR_leq few : (companions n level repairs <= root_over n level)%N.
  by rewrite /companions; case: ifP => //; rewrite leq_pred.
have positive := INR_pos (ltnW n2); have cube := cbrt_cube positive.
have big : 1200 <= cbrt (INR n) by have := few_read; rewrite !S_INR; have := pos_INR a; nra.
have : sqrt (INR n) <= cbrt (INR n) ^ 2.
  by rewrite cbrt_sqr -Rpower_sqrt //; apply: Rle_Rpower; have := INR_ge1 (ltnW n2); lra.
move: (cbrt _) cube big => y cube big root.
have : INR (companions n level repairs) <= y ^ 2 - 1.
  have : 4 <= y ^ 2 by clear -big; nra.
  by move: half; rewrite pow_1; lra.
by rewrite -cube; clear -big; nra.
Qed.

Lemma multiplexer_strong eps repairs level x i : (0 < level)%N -> size x = n -> (a < i)%N ->
  bichromatic f x i -> strong n f eps repairs level x i.
Proof.
move=> level0 xn high edge; have there := bichromatic_variable xn edge.
have positive := INR_pos (ltnW n2); have cube := cbrt_cube positive.
have one := cbrt_ge1 (INR_ge1 (ltnW n2)).
apply/and3P; split=> //.
  apply/likely_if_unread/rarely_read;
    rewrite ?rem_uniq ?variables_uniq ?size_rem ?size_variables //.
    lia.
  by rewrite INR_pred; [apply: companions_sparse|lia].
apply/allP => m; rewrite mem_filter => /andP [/at_leastP few _].
have /INR_leq less := leq_pred m; have m0 := pos_INR m.-1.
have sparse : INR m.-1 * cbrt (INR n) <= INR n by clear -few less cube one; nra.
apply/allP => k; rewrite mem_filter => /andP [deep _]; apply: likely_if_unread => //.
apply: Rle_trans (chance_h_meets f _ n2 _ _ _) _.
- have := @pow2_leq 1 k (leq_trans level0 deep); rewrite pow_1 => two.
  have : 1 / 2 ^ k <= 1 / 2 by apply: div_le; lra.
  by split; [apply: div_gt0|]; lra.
- by apply: leq_INR; clear -sparse one m0; nra.
- by have := selected_data a x; rewrite inE !mem_iota; lia.
- by apply: rarely_read; rewrite ?variables_uniq ?size_variables //; lia.
Qed.

Lemma multiplexer_score eps repairs level i d : (0 < level)%N -> i \in a.+1 :: data_bits a ->
  score_at n f eps repairs i d level = influence n f i / 4.
Proof.
move=> level0 member; have range : (a < i <= n)%N by move: member; rewrite inE mem_iota; lia.
have -> : score_at n f eps repairs i d level = edge_share n i (fun x => directed f d x i).
  apply: Rle_antisym; apply: edge_share_le => x xn; first by case/andP.
  by move=> edge; rewrite edge multiplexer_strong //; [lia|case/andP: edge].
have := multiplexer_balanced d room member; rewrite (@share_both_ends n i); first lra.
  by rewrite mem_variables; lia.
by move=> x xn; apply: directed_flip; lia.
Qed.
End Scores.
