(** If each member of a list is likely to be good, then often many are: reverse Markov, with
    Lemma C.1's tail in place of a bound on the count. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Numbers Library.Bounds Library.Chance Library.Subsets.
From Unateness Require Import Library.OverlapTail.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma chance_positive n f A (p : program A) P c E :
  always n f p P c -> 0 < chance f p E -> exists a d, P a d /\ E a.
Proof.
move=> runs positive; apply: Classical_Prop.NNPP => none.
suff : chance f p E = 0 by lra.
by apply: chance_never runs _ => a d ?; apply/negP => ?; apply: none; exists a, d.
Qed.

(** A first stage is good with probability [x], and the rest then succeeds with probability [y]. *)
Lemma chance_stages n f A B (p : program A) (k : A -> program B) P c (G : A -> bool) E x y :
  always n f p P c -> x <= chance f p G -> 0 <= y ->
  (forall a d, P a d -> G a -> y <= chance f (k a) E) -> x * y <= chance f (bind p k) E.
Proof.
move=> runs first y0 rest; apply: Rle_trans (Rmult_le_compat_r _ _ _ y0 first) _.
rewrite chance_bind chance_mean -mean_scale_r; apply: mean_le_always runs _ => a d /rest.
by have := chance_bounds f (k a) E; case: (G a) => /= [_ /(_ isT)|]; lra.
Qed.

Section Averaging.
Variables (f : oracle) (A : Type) (p : program A) (good : A -> nat -> bool) (wanted : seq nat).
Local Notation total a := (INR (count (good a) wanted)).

Lemma count_markov (E : A -> bool) each low top : 0 <= low <= top ->
  (forall j, j \in wanted -> each <= chance f p (good^~ j)) ->
  (forall a, ~~ E a -> total a <= low) ->
  INR (size wanted) * each <= low + (top - low) * chance f p E
    + INR (size wanted) * chance f p (fun a => at_least (total a) top).
Proof.
move=> range likely few; apply: Rle_trans (sum_ge_const likely) _.
under sum_ext => j do rewrite chance_mean.
rewrite -mean_sum !chance_mean -(mean_affine f p _ low) -mean_scale -mean_add; apply: mean_le => a.
rewrite sum_count; have := INR_leq (count_size (good a) wanted); have := pos_INR (size wanted).
by move: (few a); case: (E a) => [_|/(_ isT)]; case: at_leastP => /=; lra.
Qed.

(** The form that Lemmas 6.10 and 6.14 share. A member is drawn with probability [w], and is
    then good with probability [e]. *)
Lemma often_many n w e part : let mu := INR (size wanted) * w in
  (1 < n)%N -> (size wanted <= n)%N -> 75 <= log2 (INR n) <= mu ->
  0 <= part <= 1 -> part + (4 - part) / 5 + 1 / 75 <= e ->
  (forall j, j \in wanted -> w * e <= chance f p (good^~ j)) ->
  chance f p (fun a => at_least (total a) (4 * mu)) <= exp (- (4 * mu / 3)) ->
  1 / 5 <= chance f p (fun a => at_least (total a) (part * mu)).
Proof.
move=> mu /INR_ge2 n2 /INR_leq few large range enough likely tail.
have rare : INR (size wanted) * chance f p (fun a => at_least (total a) (4 * mu)) <= 1.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ (pos_INR _) tail) _.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ (pos_INR _) (@exp_neg_log2 _ (INR n) _ _)) _; try lra.
  by rewrite /Rdiv Rmult_1_l; apply: div_le; lra.
have room : 0 <= part * mu <= 4 * mu by move: range large; clear; nra.
have below a : ~~ at_least (total a) (part * mu) -> total a <= part * mu.
  by move/at_leastP/Rnot_le_lt/Rlt_le.
have := count_markov room likely below; rewrite -Rmult_assoc -/mu.
move: (chance _ _ _) (_ * chance f p (fun a => at_least _ (4 * mu))) rare => x y rare bound.
have : (4 - part) * (1 / 5) <= (4 - part) * x.
  by move: (mu) large bound rare enough => z; clear; nra.
by move: range; clear; nra.
Qed.
End Averaging.

(** Lemma C.1, for a uniform subset of any pool. *)
Lemma rarely_many f pool k wanted top :
  uniq pool -> (0 < k <= size pool)%N -> uniq wanted -> {subset wanted <= pool} ->
  4 * (INR (size wanted) * (INR k / INR (size pool))) <= top ->
  chance f (coin_subset pool k) (fun t => at_least (INR (count (fun j => j \in t) wanted)) top)
    <= exp (- (top / 3)).
Proof.
move=> once /andP [k0 small] once' inside high; rewrite chance_mean mean_subset //.
have w0 : 0 <= INR k / INR (size pool) by apply/div_ge0/INR_pos/(leq_trans k0); [exact: pos_INR|].
apply: Rle_trans (overlap_tail once small top once' inside w0) _.
apply: exp_le; move: high (Rmult_le_pos _ _ (pos_INR (size wanted)) w0).
by move: (size pool) (size wanted) => a b; clear; lra.
Qed.
