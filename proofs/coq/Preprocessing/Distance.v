(** Corollary 3.4 and Lemma 3.2: the distance of Claim 3.3 adds up over rounds and over calls. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Subsets Library.Sampling Library.Chance Library.Numbers.
From Unateness Require Import Library.Flips Library.Coupling Definitions.Edges.
From Unateness Require Import Generated.Counts Generated.Preprocess.
From Unateness Require Import Preprocessing.Paths Preprocessing.Searching Preprocessing.Runs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma plain_size n order : are_variables n order -> n.+1 \notin order -> size order <= n.
Proof.
case/andP=> range once plain; apply: (@are_variables_size n (n.+1 :: order)).
by rewrite /are_variables /= leqnn range plain.
Qed.

Lemma restrict_sub_ordering n order t i :
  restrict (sub_ordering n order i) (sort leq (sub_ordering n t i))
    = sub_ordering n (restrict order t) i.
Proof.
rewrite /restrict filter_map; congr map; apply: eq_filter => j /=.
by rewrite mem_sort mem_sub_ordering -/(trade n i j) tradeK.
Qed.

Lemma rem_sub_ordering n s i j :
  rem (trade n i j) (sub_ordering n s i) = sub_ordering n (rem j s) i.
Proof.
rewrite !sub_orderingE; elim: s => //= a s ->.
by rewrite (inj_eq (@trade_inj n i)); case: eqP.
Qed.

Lemma sub_set_back n s i : sub_set n (set_of (sub_ordering n s i)) i = set_of s.
Proof.
apply: increasing_eq; try exact/increasing_sort/undup_uniq.
by move=> j; rewrite !(mem_set_of, mem_sub_ordering) tradeK.
Qed.

Local Open Scope R_scope.

Section Distance.
Variables (n : nat) (f : oracle) (xi C : R) (i : nat).
Hypotheses (n2 : (1 < n)%N) (proper : 0 < xi < 1).
Notation L := (log2 (INR n)).

(** A search along [k] uniform members of [order], from a uniform point. *)
Definition probe (order : seq nat) (k : nat) : program (option edge) :=
  let* t := coin_subset order k in let* x := coin_point n in binary_search n x (restrict order t).

Lemma search_bound_ge0 : 0 <= 3 * L * influence n f i.
Proof. by apply: Rmult_le_pos (share_ge0 _ _); have := log2_ge1 n2; lra. Qed.

(** Couple the subset T with Sub(T, i). If T misses i, the two searches are one. *)
Lemma probe_close order k : are_variables n order -> n.+1 \notin order -> (k <= size order)%N ->
  close f (probe order k) (probe (sub_ordering n order i) k) (3 * L * influence n f i).
Proof.
move=> valid plain small; have once := are_variables_uniq valid.
apply: close_one_sided => g test; rewrite !mean_bind !mean_subset ?size_map //.
rewrite (@average_subsets_map (trade n i)) //; last by move=> a b _ _ /trade_inj.
rewrite -[_ * influence _ _ _](@average_const _ (subsets order k)) ?subsets_gt0 // -average_add.
apply: average_mono => t; rewrite restrict_sub_ordering.
have plain_part : n.+1 \notin restrict order t by rewrite mem_filter (negbTE plain) andbF.
have valid_part := restrict_variables t valid.
case: (boolP (i \in restrict order t)) => there; last first.
  by rewrite sub_ordering_id //; have := search_bound_ge0; lra.
have /Rabs_leP := claim_3_3_proof f (are_variables_uniq valid_part) plain_part there test.
have := Rmult_le_compat_r (influence n f i) _ _ (share_ge0 _ _)
  (search_depth_le n2 (plain_size valid_part plain_part)).
lra.
Qed.

(** A round draws its point first, but may as well draw it last. *)
Lemma mean_round order (k : nat -> nat) A (next : option edge -> program A) g :
  mean f (let* x := coin_point n in let* j := coin_index 2 in
          let* t := coin_subset order (k j) in
          let* e := binary_search n x (restrict order t) in next e) g
    = mean f (let* j := coin_index 2 in let* e := probe order (k j) in next e) g.
Proof.
rewrite mean_bind (mean_ext _ _ (fun x => mean_bind _ _ _ _)) mean_exchange mean_bind.
apply: mean_ext => j; rewrite (mean_ext _ _ (fun x => mean_bind _ _ _ _)) mean_exchange !mean_bind.
by apply: mean_ext => t; rewrite mean_bind; apply: mean_ext => x; rewrite mean_bind.
Qed.

Lemma corollary_3_4_proof order : are_variables n order -> n.+1 \notin order -> i \in order ->
  close f (check_persistence n order xi (paper C))
    (check_persistence n (sub_ordering n order i) xi (paper C)) (6 * L ^ 5 / xi * influence n f i).
Proof.
move=> valid plain there; have nonempty : (0 < size order)%N by case: (order) there.
set rounds := iota 0 (ceil (check_persistence_ROUNDS (paper C) n xi)).
apply: (@close_weaken _ _ _ _ (INR (size rounds) * (3 * L * influence n f i))); last first.
  rewrite size_iota (_ : 6 * _ / _ * _ = 2 * (L ^ 4 / xi) * (3 * L * influence n f i)).
    by apply: Rmult_le_compat_r search_bound_ge0 _; case: (rounds_bounds n2 proper C).
  by field; lra.
move=> g test; rewrite /check_persistence !mean_check size_map; move: g test.
apply: close_for => _ _ g test; rewrite !mean_round; move: g test.
rewrite -[_ * influence _ _ _](mean_const f (coin_index 2)); apply: close_shared => j.
by apply/close_then/probe_close => //; case: ifP; lia.
Qed.

(** One turn of Preprocess. *)
Lemma mean_preprocess order g : are_variables n order -> (0 < size order)%N ->
  mean f (preprocess n order xi (paper C)) g =
  mean f (check_persistence n order xi (paper C)) (fun r =>
    if r is Some j then mean f (preprocess n (rem j order) xi (paper C)) g else g (set_of order)).
Proof.
move=> valid nonempty; rewrite {1}/preprocess while_turn; cbn [bind]; rewrite nonempty !mean_bind.
apply: mean_ext_always (check_persistence_runs f n2 proper _ 0 valid nonempty) _.
by case=> // j _ [[there _] _]; rewrite mean_check /preprocess size_rem // prednK.
Qed.

(** The run with the placeholder never removes it, so while the two agree, the other keeps i. *)
Lemma lemma_3_2_proof order : are_variables n order -> n.+1 \notin order -> i \in order ->
  close f (preprocess n order xi (paper C))
    (let* kept := preprocess n (sub_ordering n order i) xi (paper C) in Return (sub_set n kept i))
    (6 * INR (size order) * L ^ 5 / xi * influence n f i).
Proof.
set beta := 6 * L ^ 5 / xi * influence n f i.
rewrite (_ : 6 * _ * _ / _ * _ = INR (size order) * beta); last by rewrite /beta; field; lra.
move sized: (size order) => m; elim: m order sized => [[]|m IH order sized] // valid plain there.
have valid' := sub_ordering_variables valid there.
have nonempty' : (0 < size (sub_ordering n order i))%N by rewrite size_map sized.
have one_call := corollary_3_4_proof valid plain there.
have beta0 : 0 <= beta := Rle_trans _ _ _ (Rabs_pos _) (one_call _ (ind_test (fun=> true))).
pose rest r := if r is Some j then preprocess n (rem j order) xi (paper C)
  else Return (set_of order).
pose rest' r := if r is Some j then
    let* kept := preprocess n (rem j (sub_ordering n order i)) xi (paper C) in
    Return (sub_set n kept i)
  else Return (set_of order).
have : close f (bind (check_persistence n order xi (paper C)) rest)
    (bind (check_persistence n (sub_ordering n order i) xi (paper C)) rest') (beta + INR m * beta).
  apply: close_bind one_call (check_persistence_runs f n2 proper _ 0 valid' nonempty') _.
  case=> [j _ [[+ real] _]|_ _]; last exact/close_refl/Rmult_le_pos/beta0/pos_INR.
  rewrite mem_sub_ordering => named; have other : j != i.
    by apply: contraTneq named => ->; rewrite /trade eqxx.
  have fixed := trade_other other real; rewrite fixed in named.
  rewrite /rest /rest' -{2}fixed rem_sub_ordering; apply: IH.
  - by rewrite size_rem // sized.
  - exact: are_variables_subseq (rem_subseq _ _) valid.
  - by apply: contra plain; apply: mem_rem.
  - by rewrite (mem_rem_uniq _ (are_variables_uniq valid)) inE eq_sym other.
move=> near g /near; rewrite S_INR Rmult_plus_distr_r Rmult_1_l (Rplus_comm beta).
rewrite 3!mean_bind !mean_preprocess ?sized //; congr (Rabs (_ - _) <= _); apply: mean_ext.
  by case.
by case=> [j|]; rewrite /rest' ?mean_bind //= sub_set_back.
Qed.
End Distance.
