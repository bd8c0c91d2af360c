(** One draw of AE-Search: a uniform subset of size t. What it holds, and, at a findable edge,
    how rarely its effect on f differs from that of the edge's variable. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Subsets.
From Unateness Require Import Library.Sampling Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds.
From Unateness Require Import Definitions.Edges Definitions.Persistence Preliminaries.EdgeFacts.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma absent i s k t : uniq s -> t \in subsets (rem i s) k -> i \notin t.
Proof. by move=> once /mem_subsets sub; apply/negP => /sub; rewrite mem_rem_uniqF. Qed.

Lemma share_by_cases i s k (P : pred (seq nat)) : i \in s -> (k < size s)%N ->
  (forall t u : seq nat, t =i u -> P t = P u) ->
  let w := INR k.+1 / INR (size s) in
  share (subsets s k.+1) P = w * share (subsets (rem i s) k) (fun t => P (i :: t))
    + (1 - w) * share (subsets (rem i s) k.+1) P.
Proof. by move=> there small sets; apply: average_subsets_split => // t u /sets ->. Qed.

(** t, the subsets of that size, and the chance that one of them holds a given variable. *)
Definition half (k : nat) : nat := (k.-1 %/ 2).+1.
Definition layer (given : seq nat) : seq (seq nat) := subsets given (half (size given)).
Definition weight (k : nat) : R := INR (half k) / INR k.

(** The chance that a subset that holds one variable holds [r] given others too. *)
Definition inclusion (k r : nat) : R := INR ((half k).-1 ^_ r) / INR (k.-1 ^_ r).

Lemma half_le k : (0 < k)%N -> (half k <= k)%N. Proof. by rewrite /half; lia. Qed.

Lemma half_cases k : (0 < k)%N -> 2 * INR (half k) = INR k \/ 2 * INR (half k) = INR k + 1.
Proof.
rewrite -INR_2 -INR_mul -S_INR /half => k0.
have [->|->] : (2 * (k.-1 %/ 2).+1 = k \/ 2 * (k.-1 %/ 2).+1 = k.+1)%N by lia.
  by left.
by right.
Qed.

Lemma weight_bounds k : (0 < k)%N -> 1 / 2 <= weight k <= 1.
Proof.
move=> k0; have ? := INR_ge1 k0; have ? := half_cases k0.
by split; [apply: le_div|apply: div_le]; lra.
Qed.

Section Layer.
Variables (given : seq nat) (i : nat).
Hypotheses (once : uniq given) (there : i \in given).
Notation k := (size given).
Notation w := (weight k).

Lemma given_gt0 : (0 < k)%N. Proof. by case: (given) there. Qed.

Lemma layer_gt0 : (0 < size (layer given))%N.
Proof. exact/subsets_gt0/half_le/given_gt0. Qed.

Lemma layer_holds (A : seq nat) : subseq A (rem i given) ->
  share (layer given) (fun T => (i \in T) && holds A T) = w * inclusion k (size A).
Proof.
move=> sub; rewrite (@share_holds _ _ (i :: A)) ?half_le ?given_gt0 //.
- have /INR_pos ? := given_gt0; have /INR_pos : (0 < k.-1 ^_ size A)%N.
    by rewrite ffact_gt0 -(size_rem there) size_subseq.
  by rewrite [size (i :: A)]/= !ffactnS !INR_mul /weight /inclusion => ?; field; lra.
- rewrite /= (subseq_uniq sub) ?rem_uniq // andbT.
  by apply/negP => /(mem_subseq sub); rewrite mem_rem_uniqF.
- by move=> j; rewrite inE => /orP [/eqP -> //|/(mem_subseq sub) /mem_rem].
Qed.

Lemma layer_member : share (layer given) (fun T => i \in T) = w.
Proof. by rewrite share_member ?half_le ?given_gt0. Qed.

Lemma often_apart (j : nat) : j \in rem i given ->
  let p := share (layer given) (fun T => (i \in T) && (j \notin T)) in w / 2 <= p /\ 1 / 4 < p.
Proof.
move=> other p; have k2 : 2 <= INR k.
  by apply: INR_ge2; rewrite -ltn_predRL -(size_rem there); case: (rem _ _) other.
have : p + share (layer given) (fun T => (i \in T) && holds [:: j] T) = w.
  rewrite -layer_member -average_add; apply: average_ext => T /=.
  by case: (i \in T) (j \in T) => -[] /=; lra.
rewrite layer_holds ?sub1seq // /inclusion !ffactn1.
rewrite !INR_pred ?given_gt0 //.
have := div_mulK (INR (half k) - 1) (b := INR k - 1); have := div_mulK (INR (half k)) (b := INR k).
move: (weight_bounds given_gt0) (half_cases given_gt0); rewrite /weight.
move: (_ / INR k) (_ / (INR k - 1)) => u v range cases uE vE total.
have {}uE : u * INR k = INR (half k) by apply: uE; lra.
have {}vE : v * (INR k - 1) = INR (half k) - 1 by apply: vE; lra.
have : (u = 1 / 2 /\ v < 1 / 2) \/ (1 / 2 < u /\ v = 1 / 2).
  by case: cases => ?; [left|right]; split; nra.
by move: total => + [[E ?]|[? E]]; rewrite E; lra.
Qed.

Variables (n : nat) (f : oracle) (x : point).
Hypothesis edge : findable n f given x i.

Definition changing (T : seq nat) : bool := f x != f (flip x T).

Let changing_eq (T U : seq nat) : T =i U -> changing T = changing U.
Proof. by move=> TU; rewrite /changing (flip_eq x TU). Qed.

(** Few subsets hold [i] and leave f as it is. *)
Lemma rarely_wasted :
  share (layer given) (fun T => (i \in T) && ~~ changing T) <= w * tolerance n.
Proof.
rewrite (share_by_cases there (half_le given_gt0)) => [|T U TU]; last first.
  by rewrite TU (changing_eq TU).
rewrite [X in _ + _ * X]share_never => [|T /(absent once) /negbTE -> //].
rewrite Rmult_0_r Rplus_0_r -/w; apply: Rmult_le_compat_l.
  by have := weight_bounds given_gt0; lra.
case/and3P: edge => differ _ /andP [/at_leastP + _]; rewrite size_rem //; apply: Rle_trans.
apply: share_le => T /(absent once) new; rewrite mem_head /changing (flip_cons x new) negbK.
by move=> /eqP <-; rewrite eq_sym.
Qed.

(** Few subsets lack [i] and change f. *)
Lemma rarely_fatal :
  share (layer given) (fun T => (i \notin T) && changing T) <= (1 - w) * tolerance n.
Proof.
rewrite (share_by_cases there (half_le given_gt0)) => [|T U TU]; last first.
  by rewrite TU (changing_eq TU).
rewrite [X in _ * X + _]share_never => [|T _]; last by rewrite mem_head.
rewrite Rmult_0_r Rplus_0_l -/w; apply: Rmult_le_compat_l.
  by have := weight_bounds given_gt0; lra.
case/and3P: edge => _ /andP [_ /at_leastP + _]; rewrite size_rem // addn1; apply: Rle_trans.
by apply: share_le => T _ /andP [].
Qed.

(** So a property of the subsets that hold [i] is nearly as common among those that change f. *)
Lemma often_changing (P : pred (seq nat)) :
  share (layer given) (fun T => (i \in T) && P T) - w * tolerance n
    <= share (layer given) (fun T => [&& changing T, i \in T & P T]).
Proof.
have := share_or (layer given) (fun T => [&& changing T, i \in T & P T])
  (fun T => (i \in T) && ~~ changing T).
set either := share _ _; have := rarely_wasted.
suff : share (layer given) (fun T => (i \in T) && P T) <= either by lra.
by apply: share_le => T _ /andP [-> ->]; case: (changing T).
Qed.

Lemma often_useful :
  w * (1 - tolerance n) <= share (layer given) (fun T => changing T && (i \in T)).
Proof.
have := often_changing (fun=> true); rewrite /share; under average_ext => T do rewrite andbT.
by under [X in _ <= X]average_ext => T do rewrite andbT; rewrite -/(share _ _) layer_member; lra.
Qed.
End Layer.

Lemma tolerance_le n a : 0 < a <= log2 (INR n) -> tolerance n <= 1 / a ^ 2.
Proof. by move=> range; apply: div_le_div; nra. Qed.

(** A subset with [i] and without [j] counts against one of the two edges. *)
Lemma corollary_2_4_proof n f (given : seq nat) x (i j : nat) : (4 <= n)%N -> uniq given ->
  i \in given -> j \in given -> findable n f given x i -> findable n f given x j -> i = j.
Proof.
move=> /(@log2_ge 2) n4 once has_i has_j edge_i edge_j; case: (eqVneq j i) => // differ; exfalso.
have other : j \in rem i given by rewrite rem_filter // mem_filter /= differ.
have [_] := often_apart once has_i other.
have := often_changing once has_i edge_i (fun T => j \notin T).
have : share (layer given) (fun T => [&& changing f x T, i \in T & j \notin T])
    <= (1 - weight (size given)) * tolerance n.
  by apply: Rle_trans (rarely_fatal has_j edge_j); apply: share_le => T _ /and3P [-> _ ->].
have : tolerance n <= 1 / 2 ^ 2 by apply: tolerance_le; rewrite INR_2 in n4; lra.
lra.
Qed.
