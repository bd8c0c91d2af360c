(** At n = 4^(s+2), the s-strong edges of the gapped function along x_1 and x_2 are those at the
    centres. They persist under four other variables, and under no three. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Preprocess.
From Unateness.Library Require Import Always Sums Averages Mean Chance Numbers Bounds Growth Cube.
From Unateness.Library Require Import Flips Subsets Sampling Hitting.
From Unateness.Definitions Require Import Edges Persistence Distributions StrongEdges Gapped.
From Unateness Require Import Preliminaries.EdgeFacts Case3.GappedValues Case3.GappedSize.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Strong.
Variables (n s : nat).
Hypothesis sized : gapped_size n s.
Notation f := (gapped n s).
Notation w := (later_ones n).
Notation L := (log2 (INR n)).
Notation meets wanted := (fun t : seq nat => has (fun j => j \in t) wanted).
Let long := gapped_long sized.
Let room := gapped_room sized.
Let large := gapped_large sized.
Implicit Types (x : point) (given t wanted : seq nat).

(** Among at most four flips, one that changes the value is too many. *)
Lemma one_change given x k : (k <= size given)%N -> ('C(size given, k) <= 4)%N ->
  (exists2 t, t \in subsets given k & f x != f (flip x t)) ->
  ~~ at_least (tolerance n) (changes f given x k).
Proof.
move=> /subsets_gt0 /INR_pos some /INR_leq few /hasP; rewrite has_count => /INR_ge1 one.
apply/at_leastP; suff : 1 / 4 <= changes f given x k by have := small_tolerance sized; lra.
rewrite /changes share_count; apply: le_div => //; apply: Rle_trans one.
by rewrite size_subsets; move: few; rewrite !S_INR INR_0; lra.
Qed.

Variable i : nat.
Hypothesis first_two : (0 < i <= 2)%N.
Notation others := (rem i (variables n)).

Let others_size : size others = n.-1.
Proof. by rewrite size_rem ?size_variables // mem_variables; lia. Qed.

Let others_uniq : uniq others := rem_uniq _ (variables_uniq n).

Let four_fit : (4 <= size others)%N. Proof. by rewrite others_size; lia. Qed.

Lemma four_rarely_meet wanted : (size wanted <= 5)%N ->
  chance f (distribution_p n i 4) (meets wanted) <= 1 / L.
Proof.
move=> /INR_leq few; apply: Rle_trans (chance_meets_le f _ others_uniq four_fit) _.
rewrite others_size INR_pred; last lia.
have many : 20 * L <= INR n - 1.
  by have := gapped_log_small sized; have := gapped_cbrt_le sized; nra.
move: (INR (size _)) few => k; rewrite !S_INR INR_0 => few.
rewrite /Rdiv -Rmult_assoc; apply: div_le; first lra.
by rewrite Rmult_1_l (Rmult_comm (/ L)); apply: le_div; nra.
Qed.

(** An event that holds of every four other variables that miss a short list is likely. *)
Lemma likely_if_missed wanted (event : seq nat -> bool) : (size wanted <= 5)%N ->
  (forall given, uniq given -> size given = 4%N ->
     {in given, forall j, (0 < j <= n)%N /\ j \notin wanted} -> event given) ->
  1 - 1 / L <= chance f (distribution_p n i 4) event.
Proof.
move=> /four_rarely_meet rare missed.
apply: Rle_trans (chance_le_always (E := fun t => ~~ meets wanted t)
  (always_subset n f 0 others_uniq four_fit) _).
  by rewrite chance_not; apply/Rplus_le_compat_l/Ropp_le_contravar.
move=> given _ [sub once four _] /hasPn apart; apply: missed => // j there.
by rewrite -mem_variables (mem_rem (sub _ there)); split=> //; apply: contraL there => /apart.
Qed.

(** One end of the edge has x_1 ≠ x_2. *)
Lemma not_persistent_edge given x : size x = n ->
  (forall y, size y = n -> w y = w x -> first_two_differ y ->
     (forall j, (2 < j <= n)%N -> bit y j = bit x j) -> ~~ persistent n f given y) ->
  ~~ persistent_edge n f given x i.
Proof.
move=> xn upset; rewrite negb_and; case: (boolP (first_two_differ x)) => differ.
  by rewrite upset.
rewrite orbC upset ?size_flip ?(@later_ones_across n s) ?(@first_two_across n s) //; try lia.
by move=> j range; apply: bit_spared; rewrite ?inE; lia.
Qed.

(** Flips of two or three zeros keep the value at a centre. *)
Lemma centre_survives x : size x = n -> w x = 0%N -> survives_uniform n f NO_REPAIRS s x i.
Proof.
move=> xn centre; apply/at_leastP; rewrite /companions /= (gapped_four sized).
apply: (@likely_if_missed [:: 1; 2]%N) => // given once four late.
suff stays y : size y = n -> w y = 0%N -> persistent n f given y.
  by rewrite /persistent_edge !stays ?size_flip ?(@later_ones_across n s) //; lia.
move=> yn none; suff still k : (2 <= k <= 3)%N -> changes f given y k = 0.
  rewrite /persistent four !still // andbb; apply/at_leastP.
  by have := tolerance_bounds (large_gt1 large); lra.
move=> range; apply: share_never => t /(subsetsP _ _ once) [/increasing_uniq distinct sub tk].
rewrite gapped_raised ?gapped_light ?none ?tk //; try lia.
  by case: k range {tk} => [|[|[|[|]]]] // _; rewrite eqxx.
move=> j /sub /late; rewrite !inE => inside.
by split; [|apply: (@centre_zeros n s) => //]; lia.
Qed.

(** Three more ones take the value 1 at a point with two or three ones to 0. *)
Lemma survivor_is_centre x : size x = n -> bichromatic f x i ->
  survives_uniform n f NO_REPAIRS s x i -> w x = 0%N.
Proof.
move=> xn; rewrite gapped_edge //; try lia.
move=> weight /at_leastP; rewrite /companions /= (gapped_four sized) => likely.
case: (posnP (w x)) => // some; have few : (2 <= w x <= 3)%N by move: weight; rewrite !inE; lia.
have : 1 / L <= 1 / 4 by apply: div_le; lra.
suff : 1 - 1 / L <= chance f (distribution_p n i 4) (fun t => ~~ persistent_edge n f t x i).
  by rewrite chance_not; lra.
apply: (@likely_if_missed [:: 1, 2 & filter (bit x) (iota 3 (n - 2))]%N).
  by rewrite /= size_filter; case/andP: few.
move=> given once four zeros; apply: not_persistent_edge => // y yn same differ bits.
rewrite negb_and orbC one_change ?four //.
have there : nth [::] (subsets given 3) 0 \in subsets given 3 by rewrite mem_nth ?subsets_gt0 ?four.
move: (nth _ _ _) there => t there; exists t => //.
case/(subsetsP _ _ once): there => /increasing_uniq distinct sub three.
rewrite gapped_raised ?gapped_light ?same ?three ?differ ?weight //; try lia.
  by rewrite !inE; lia.
move=> j /sub /zeros; rewrite !inE mem_filter mem_iota => inside.
by rewrite bits; lia.
Qed.

(** Three other variables include one after x_2, and its flip takes the value 1 at a centre to 0. *)
Lemma centre_not_persistent given x : size x = n -> w x = 0%N ->
  uniq given -> {subset given <= variables n} -> size given = 3%N ->
  ~~ persistent_edge n f given x i.
Proof.
move=> xn centre once sub three; apply: not_persistent_edge => // y yn; rewrite centre.
move=> none differ _; rewrite negb_and one_change ?three //.
have /allPn [j there] : ~~ all (fun j => j \in [:: 1; 2]%N) given.
  by apply/negP => /allP /(uniq_leq_size once); rewrite three.
have := sub _ there; rewrite !inE mem_variables => inside late; exists [:: j].
  by apply/(subsetsP _ _ once); split=> // k /[!inE] /eqP ->.
rewrite gapped_raised ?gapped_light ?none ?differ //=; try lia.
by move=> k /[!inE] /eqP ->; split; [|apply: (@centre_zeros n s) => //]; lia.
Qed.
End Strong.
