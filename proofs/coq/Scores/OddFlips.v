(** Why edges fail Definition 4.2 as printed. Condition 2 never draws the empty set, and one of the
    two sizes that Definition 2.2 tests is odd. So an edge fails if odd flips disturb it. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Mean Chance Cube Flips Numbers Bounds.
From Unateness.Library Require Import Subsets Sampling.
From Unateness.Definitions Require Import Edges Persistence Distributions StrongEdges Cases.
From Unateness Require Import Preliminaries.EdgeFacts.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Points.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (f : oracle) (x : point) (s t given : seq nat).

Lemma bit_flipped x s i : i \in variables (size x) -> bit (flip x s) i = bit x i (+) (i \in s).
Proof.
rewrite mem_variables => inside; have /andP [i0 _] := inside.
by rewrite !highE // high_flip inside andbT.
Qed.

Lemma odd_ones_flip s x t : {subset s <= variables (size x)} ->
  odd (ones s (flip x t)) = odd (ones s x) (+) odd (count (fun i => i \in t) s).
Proof.
move/allP; elim: s => //= i s IH /andP [vi /IH].
by rewrite /ones /= !oddD !oddb bit_flipped // => ->; rewrite addbACA.
Qed.

Lemma count_inside s t : uniq s -> uniq t -> {subset t <= s} ->
  count (fun i => i \in t) s = size t.
Proof. by move=> us ut /allP; rewrite count_overlap // all_count => /eqP. Qed.

Lemma ones_across_other s x i : i \notin s -> {subset s <= variables (size x)} ->
  ones s (across i x) = ones s x.
Proof.
move=> new inside; apply: eq_in_count => j js; rewrite bit_flipped ?inside // inE.
by case: eqP js new => [-> ->|]; rewrite ?addbF.
Qed.

(** Flipping [t] changes the value at an end of the edge. *)
Definition disturbs f x (i : nat) t : bool :=
  (f x != f (flip x t)) || (f (across i x) != f (flip (across i x) t)).

Lemma disturbs_if_monochromatic f x i t :
  bichromatic f x i -> ~~ bichromatic f (flip x t) i -> disturbs f x i t.
Proof.
rewrite /disturbs /bichromatic /across (flipC x t).
by case: (f x) (f (flip x t)) (f (flip x [:: i])) (f (flip (flip x _) t)) => -[] [] [].
Qed.

Lemma not_persistent n f given x i k : k = (size given %/ 2)%N \/ k = (size given %/ 2 + 1)%N ->
  2 * tolerance n < share (subsets given k) (disturbs f x i) -> ~~ persistent_edge n f given x i.
Proof.
move=> tested /Rlt_le_trans/(_ (share_or _ _ _)) often; apply/negP.
case/andP=> /andP [/at_leastP + /at_leastP +] /andP [/at_leastP + /at_leastP].
by move: often; rewrite /changes /across; case: tested => <-; lra.
Qed.

Lemma log2_ge_ratio n a p q : (a <= n)%N -> 0 < INR a -> 2 ^ p <= INR a ^ q ->
  INR p <= INR q * log2 (INR n).
Proof.
move=> /INR_leq an a0 /(log2_le (pow2_gt0 _)); rewrite log2_pow2 log2_pow // => /Rle_trans; apply.
exact: Rmult_le_compat_l (pos_INR _) (log2_le a0 an).
Qed.

Lemma log2_from_3 n : (3 <= n)%N -> 3 / 2 <= log2 (INR n).
Proof.
by move/(@log2_ge_ratio n 3 3 2); rewrite (INR_IZR_INZ 3) INR_2 [Z.of_nat _]/=; lra.
Qed.

Lemma share_always (T : eqType) (s : seq T) (P : pred T) :
  (0 < size s)%N -> (forall a, a \in s -> P a) -> 1 <= share s P.
Proof. by move=> some sure; apply: average_ge_const => // a /sure ->; apply: Rle_refl. Qed.

Lemma odd_not_persistent n f given x i : (3 <= n)%N -> uniq given -> (0 < size given)%N ->
  (forall t, uniq t -> {subset t <= given} -> odd (size t) -> disturbs f x i t) ->
  ~~ persistent_edge n f given x i.
Proof.
move=> /log2_from_3 large once some always_odd.
have [k [tested oddk fits]] : exists k,
    [/\ k = size given %/ 2 \/ k = size given %/ 2 + 1, odd k & k <= size given]%N.
  move: (size given) some; clear => m m0.
  by case: (boolP (odd (m %/ 2))) => ?; [exists (m %/ 2)%N|exists (m %/ 2 + 1)%N]; split; lia.
apply: not_persistent tested (Rlt_le_trans _ _ _ _ (share_always (subsets_gt0 fits) _)).
  have: tolerance n <= 4 / 9 by apply: div_le; clear -large; nra.
  lra.
by move=> t /(subsetsP _ _ once) [/increasing_uniq ? ? sized]; apply: always_odd; rewrite ?sized.
Qed.

Lemma fails_condition_2 n f level x i : (3 <= n)%N -> i \in variables n ->
  (forall k, (0 < k <= size (rem i (variables n)))%N -> 1 / log2 (INR n) <
     share (subsets (rem i (variables n)) k) (fun given => ~~ persistent_edge n f given x i)) ->
  ~~ survives_uniform n f NO_REPAIRS level x i.
Proof.
move=> n3 vi often; have n0 : (0 < n)%N by apply: leq_trans n3.
have fits : (root_over n level <= size (rem i (variables n)))%N.
  apply: leq_trans (root_over_anti n (leq0n level)) (ceil_leq _).
  rewrite size_rem // size_variables INR_pred //=.
  have := INR_leq n3; rewrite (INR_IZR_INZ 3) /= => three.
  by have := sqrt_sqrt (INR n) (pos_INR n); move: three; clear; nra.
have := often (root_over n level); rewrite root_over_gt0 // share_not ?subsets_gt0 // => /(_ fits).
set P := share _ _ => lost; apply/at_leastP.
by rewrite chance_mean mean_subset // -[average _ _]/P; lra.
Qed.

Lemma odd_flips_fail n f : (3 <= n)%N ->
  (forall x i t, size x = n -> i \in variables n -> bichromatic f x i ->
     uniq t -> {subset t <= rem i (variables n)} -> odd (size t) -> disturbs f x i t) ->
  no_edge_survives n f.
Proof.
move=> n3 always_odd level x i sized differ; have vi := bichromatic_variable sized differ.
apply: fails_condition_2 => // k /andP [k0 fits].
apply: Rlt_le_trans (share_always (subsets_gt0 fits) _).
  have: 1 / log2 (INR n) <= 2 / 3 by apply: div_le; have := log2_from_3 n3; lra.
  lra.
move=> given /(subsetsP _ _ (rem_uniq i (variables_uniq n))) [/increasing_uniq once inside Ek].
by apply: odd_not_persistent; rewrite ?Ek // => t ut sub; apply: always_odd => // j /sub/inside.
Qed.

(** * What follows for the scores *)

Lemma no_score_at n f eps i d level : no_edge_survives n f ->
  score_at n f eps NO_REPAIRS i d level = 0.
Proof.
move=> none; apply: share_never => x /mem_cube/(none level x i)/implyP; rewrite /strong.
by case: (bichromatic f x i) => [/negbTE ->|_]; rewrite !andbF.
Qed.

Lemma no_score n f eps i d : no_edge_survives n f -> score n f eps NO_REPAIRS i d = 0.
Proof.
move=> none; rewrite /score; elim: (levels n eps) => //= level rest ->.
by rewrite no_score_at // /Rdiv Rmult_0_l Rmax_left //; apply: Rle_refl.
Qed.

Lemma no_bucket n f eps c g hidden : no_edge_survives n f -> ~ bucket n f eps NO_REPAIRS c g hidden.
Proof.
move=> none.
case: hidden => [/bucket_size/esym/eqP|i rest /bucket_scores]; first by rewrite expn_eq0.
move/(_ i MONOTONE (mem_head _ _)); rewrite no_score_at //.
by have := div_gt0 Rlt_0_1 (pow2_gt0 (guess_h g)); lra.
Qed.
