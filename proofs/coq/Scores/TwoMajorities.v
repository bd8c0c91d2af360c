(** The second family: the XOR of two majorities. It is far from unate, at a constant distance. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Generated.Types.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers Bounds Subsets Sampling.
From Unateness.Definitions Require Import Edges Persistence StrongEdges.
From Unateness Require Import Preliminaries.EdgeFacts.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Points Uniform Harris OddFlips Majority.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (x : point) (s t given : seq nat).

Definition odd_in s t : bool := odd (count (fun j => j \in t) s).

Lemma odd_in_eq s t u : t =i u -> odd_in s t = odd_in s u.
Proof. by move=> same; congr odd; apply: eq_count. Qed.

Lemma odd_in_cons s a t : uniq s -> a \notin t -> odd_in s (a :: t) = (a \in s) (+) odd_in s t.
Proof.
move=> once new; rewrite /odd_in -[a \in s]oddb -oddD -count_uniq_mem //; congr odd.
elim: (s) => //= j rest ->; rewrite inE addnACA; congr (_ + _)%N.
by case: eqP => // ->; rewrite (negbTE new).
Qed.

Lemma share_with given a k (P : pred (seq nat)) : a \in given -> (k < size given)%N ->
  (forall t u, t =i u -> P t = P u) ->
  let w := INR k.+1 / INR (size given) in
  share (subsets given k.+1) P = w * share (subsets (rem a given) k) (fun t => P (a :: t))
    + (1 - w) * share (subsets (rem a given) k.+1) P.
Proof. by move=> there fits sets; apply: average_subsets_split => // t u /sets ->. Qed.

Lemma quarter k m A B C D : 0 <= k -> 2 * k <= m <= 2 * k + 1 ->
  0 <= C -> A + B = 1 -> (1 - k / (m + 1)) * A <= D ->
  1 / 4 <= (k + 1) / (m + 1 + 1) * D
    + (1 - (k + 1) / (m + 1 + 1)) * ((k + 1) / (m + 1) * B + (1 - (k + 1) / (m + 1)) * C).
Proof.
move=> k0 halves C0 total AD; pose w := (k + 1) / (m + 1 + 1); pose v := (k + 1) / (m + 1).
have [w0 w1] : 0 <= w /\ w <= 1 by split; [apply: div_ge0|apply: div_le]; lra.
have v1 : v <= 1 by apply: div_le; lra.
have: 0 <= (1 - w) * ((1 - v) * C) by repeat apply: Rmult_le_pos => //; lra.
have := Rmult_le_compat_l _ _ _ w0 AD; rewrite -/w -/v.
suff: 1 / 4 <= w * ((1 - k / (m + 1)) * A) + (1 - w) * (v * B) by lra.
rewrite (_ : _ + _ * _ = (k + 1) * (m + 1 - k) / ((m + 1) * (m + 2))).
  by apply: le_div; clear -k0 halves; nra.
by rewrite /w /v (_ : B = 1 - A); [field|]; lra.
Qed.

(** Take [a] in the block and [b] outside it. Swapping them changes the parity in the block, and
    at least a quarter of the subsets of half the size hold [a] but not [b]. *)
Lemma often_odd s given a b : uniq s -> uniq given -> a \in given -> b \in given ->
  a \in s -> b \notin s -> 1 / 4 <= share (subsets given (size given %/ 2)) (odd_in s).
Proof.
move=> us once ga gb sa sb; have ba : b != a by apply: contraNneq sb => ->.
have rb : b \in rem a given by rewrite mem_rem_uniq // inE ba.
pose rest := rem b (rem a given); pose m := size rest.
have Em1 : size (rem a given) = m.+1 by rewrite (perm_size (perm_to_rem rb)).
have Em2 : size given = m.+2 by rewrite (perm_size (perm_to_rem ga)) /= Em1.
pose k := (m %/ 2)%N; have km : (k <= m)%N by apply: leq_div.
rewrite (_ : (size given %/ 2)%N = k.+1); last by rewrite Em2 /k; clear; lia.
rewrite (share_with ga _ (@odd_in_eq s)) ?Em2; last exact: leqW.
rewrite (share_with rb _ (@odd_in_eq s)) ?Em1 // -/rest.
have sets t u : t =i u -> odd_in s (a :: t) = odd_in s (a :: u).
  by move=> same; apply: odd_in_eq => j; rewrite !inE same.
have := @share_without (rem a given) b k _ rb _ sets; rewrite Em1 -/rest => /(_ (leqW km)).
set A := share (subsets rest k) _; set B := share (subsets rest k) _.
have: A + B = 1.
  rewrite -average_add -[RHS](@average_const _ (subsets rest k)) ?subsets_gt0 //.
  apply: average_ext_in => t /mem_subsets inside; rewrite !odd_in_cons // ?sa ?(negbTE sb).
  - by case: odd_in => /=; lra.
  - by apply/negP => /inside; rewrite mem_rem_uniqF ?rem_uniq.
  - by apply/negP => /inside/mem_rem; rewrite mem_rem_uniqF.
have := share_ge0 (subsets rest k.+1) (odd_in s); rewrite !S_INR.
have halves : 2 * INR k <= INR m <= 2 * INR k + 1.
  by rewrite -INR_2 -INR_mul -S_INR; split; apply: INR_leq; rewrite /k; clear; lia.
exact: quarter (pos_INR k) halves.
Qed.

Lemma log2_from_10 n : (10 <= n)%N -> 23 / 7 <= log2 (INR n).
Proof.
move/(@log2_ge_ratio n 10 23 7); rewrite (INR_IZR_INZ 10) (INR_IZR_INZ 23) (INR_IZR_INZ 7).
by rewrite ![Z.of_nat _]/=; lra.
Qed.

Section Block.
Variables (n : nat) (f : oracle) (s : seq nat) (x : point) (i : nat).
Hypotheses (once : uniq s) (inside : {subset s <= variables n}) (si : i \in s).
Hypotheses (n10 : (10 <= n)%N) (half : n = (2 * size s)%N).
Hypothesis upset : forall t, i \notin t -> odd_in s t -> disturbs f x i t.

Lemma meeting_not_persistent given : uniq given -> i \notin given ->
  has (fun j => j \in given) s -> ~~ persistent_edge n f given x i.
Proof.
move=> ug new /hasP [a sa ga].
case: (boolP (all (fun j => j \in s) given)) => [/allP within|/allPn [b gb sb]].
  apply: odd_not_persistent => // [||t ut sub odd_t]; [exact: leq_trans n10|by case: (given) ga|].
  apply: upset; first exact: contra (sub i) new.
  by rewrite /odd_in count_inside // => j /sub/within.
apply: not_persistent (or_introl erefl) _.
apply: Rlt_le_trans (Rle_trans _ _ _ (often_odd once ug ga gb sa sb) _).
  have large := log2_from_10 n10; have: tolerance n <= 1 / 9 by apply: div_le; clear -large; nra.
  lra.
by apply: share_le => t /mem_subsets sub; apply/upset/(contra (sub i)).
Qed.

Lemma block_edge_fails level : ~~ survives_uniform n f NO_REPAIRS level x i.
Proof.
have vi := inside si.
apply: fails_condition_2 => // [|k /andP [k0 fits]]; first exact: leq_trans n10.
have pool := rem_uniq i (variables_uniq n).
have sub : {subset rem i s <= rem i (variables n)}.
  by move=> j; rewrite !mem_rem_uniq ?variables_uniq // !inE => /andP [-> /inside].
have := share_misses pool (rem_uniq i once) sub fits; set y := _ * _.
have many : 4 / 9 <= y.
  have [n0 s0] : (0 < n /\ 0 < size s)%N by clear -n10 half; lia.
  have := INR_leq n10; rewrite /y !size_rem // size_variables !INR_pred //.
  rewrite half INR_mul INR_2 (INR_IZR_INZ 10) /= => five; have k1 := INR_ge1 k0.
  rewrite Rmult_comm -Rmult_assoc; apply: le_div; first lra.
  by clear -five k1; nra.
have /exp_neg_le small : 0 <= y by lra.
have smaller : 1 / (1 + y) <= 9 / 13 by apply: div_le; lra.
have rare : 1 / log2 (INR n) <= 7 / 23 by apply: div_le; have := log2_from_10 n10; lra.
rewrite /misses share_not ?subsets_gt0 //; set M := share _ _; set P := share _ _.
suff: M <= P by lra.
apply: share_le => given /(subsetsP _ _ pool) [/increasing_uniq ug within _].
case/hasP=> a /mem_rem sa ga; apply: meeting_not_persistent => //; last by apply/hasP; exists a.
by apply/negP => /within; rewrite mem_rem_uniqF ?variables_uniq.
Qed.
End Block.

Section Family.
Variable m : nat.
Hypotheses (odd_m : odd m) (m5 : (5 <= m)%N).
Let n := (2 * m)%N.
Let f := two_majorities m.
Let side (second : bool) := iota (if second then m.+1 else 1%N) m.

Let sides : variables n = side false ++ side true.
Proof. by rewrite /n mul2n -addnn /variables iotaD. Qed.
Let once b : uniq (side b). Proof. exact: iota_uniq. Qed.
Let odd_side b : odd (size (side b)). Proof. by rewrite size_iota. Qed.
Let inside b : {subset side b <= variables n}.
Proof. by move=> i; rewrite sides mem_cat; case: b => ->; rewrite ?orbT. Qed.
Let apart b i : i \in side b -> i \notin side (~~ b).
Proof. by rewrite !mem_iota; case: b => /=; clear; lia. Qed.

Lemma side_edge b x i : size x = n -> i \in side b ->
  bichromatic f x i = bichromatic (minority (side b)) x i.
Proof.
move=> sized /apart/(minority_other (@inside _) sized); rewrite /bichromatic /f /two_majorities.
by case: b; rewrite /side /across /= => ->; do 3 case: minority.
Qed.

Lemma two_majorities_far : far n (1 / 5) f.
Proof.
apply: far_if_even => [|x sized]; last first.
  rewrite /f /two_majorities (minority_negated (@inside false)) //.
  by rewrite (minority_negated (@inside true)) // addbN addNb negbK.
apply: (@balanced n _ (side false)) => x sized.
rewrite /f /two_majorities (minority_negated (@inside false)) // addNb /minority /ones.
congr (~~ (_ (+) (2 * _ < _)%N)); apply: eq_in_count => i si.
by rewrite bit_flipped ?sized ?(@inside true) // (negbTE (@apart true i si)) addbF.
Qed.

Lemma two_majorities_influence : total_influence n f <= sqrt (2 * INR n).
Proof.
have each b : sum (side b) (influence n f) <= sqrt (INR (size (side b))).
  apply: Rle_trans (minority_influence (once b) (@inside b) (odd_side b)).
  by apply: sum_le => i si; apply: share_le => x /mem_cube sized; rewrite (side_edge sized si).
rewrite /total_influence sides sum_cat INR_mul INR_2 -Rmult_assoc.
rewrite sqrt_mult_alt ?sqrt_square; try lra.
by have := each false; have := each true; rewrite !size_iota; lra.
Qed.

Lemma two_majorities_fails : no_edge_survives n f.
Proof.
move=> level x i sized differ; have [b si] : exists b, i \in side b.
  by have := bichromatic_variable sized differ; rewrite sides mem_cat => /orP []; eauto.
apply: (block_edge_fails (once b) (@inside b) si); rewrite ?size_iota //.
  by rewrite /n; clear -m5; lia.
move=> t new odd_t; apply: (disturbs_if_monochromatic differ); move: differ.
by rewrite !(side_edge _ si) ?size_flip //; apply: (minority_upset (once b) (@inside b)).
Qed.
End Family.
