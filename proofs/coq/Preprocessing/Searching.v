(** Claim 3.3: BinarySearch returns [searched], so the pairing of Paths.v couples its runs. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Numbers.
From Unateness Require Import Library.Cube Library.Flips Library.Coupling.
From Unateness Require Import Generated.BinarySearch Definitions.Edges.
From Unateness Require Import Definitions.Probes Preprocessing.Bisection Preprocessing.Paths.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma while_turn S V fuel (s : S) test body (after : S -> program V) :
  while fuel.+1 s test body after =
  let* go := test s in
  if go then
    let* r := body s in
    match r with Next s' => while fuel s' test body after | Done v => Return v end
  else after s.
Proof. by []. Qed.

Lemma mean_binary_search n f x order g :
  mean f (binary_search n x order) g = g (searched f x order).
Proof.
rewrite /binary_search /searched mean_check /= leqnn /= take0 take_size flip_nil eq_bits.
case: eqP => // differ; rewrite add0n.
set test := (X in while _ _ X); set body := (X in while _ _ _ X).
set after := (X in while _ _ _ _ X); pose u j := f (path_point x order j) != f x.
suff loop fuel l r : l < r -> r - l < fuel ->
    mean f (while fuel (l, r) test body after) g = g (Some (path_edge x order (bisect u fuel l r))).
  by apply: loop; rewrite ?subn0 //; case: (order) differ => //; rewrite flip_nil.
elim: fuel l r => // fuel IH l r lr enough.
rewrite while_turn mean_bind mean_check /=; case: ifP => [/middle_between|narrow].
  rewrite mean_bind mean_check /= eq_bits -/(u _).
  by move: (ceil_div _ _) => m between; case: (u m); apply: IH; lia.
by rewrite !mean_check /= (_ : r - 1 = l) //; lia.
Qed.

Local Open Scope R_scope.

Section Placeholder.
Variables (n : nat) (f : oracle) (order : seq nat) (i : nat).
Hypotheses (once : uniq order) (plain : n.+1 \notin order) (there : i \in order).
Let order' := sub_ordering n order i.

Lemma searched_sums x (g : option edge -> R) : size x = n -> unnoticed f order i x ->
  g (searched f x order) + g (searched f (flip x [:: i]) order)
    = g (searched f x order') + g (searched f (flip x [:: i]) order').
Proof.
by move=> xn /(searched_pair_off once plain there xn) /(sum_perm g); rewrite /order' /=; lra.
Qed.

Lemma claim_3_3_multisets_proof x event : size x = n -> unnoticed f order i x ->
  chance f (binary_search n x order) event + chance f (binary_search n (flip x [:: i]) order) event
  = chance f (binary_search n x order') event
    + chance f (binary_search n (flip x [:: i]) order') event.
Proof.
by rewrite !chance_mean !mean_binary_search; apply: (searched_sums (fun r => ind (event r))).
Qed.

Lemma claim_3_3_proof :
  close f (let* x := coin_point n in binary_search n x order)
    (let* x := coin_point n in binary_search n x order')
    (INR (1 + up_log 2 (size order)) * influence n f i).
Proof.
apply: close_weaken (noticed_rarely f once plain there); apply: close_one_sided => g test.
pose pair s x := g (searched f x s) + g (searched f (flip x [:: i]) s).
have twice s :
    average (cube n) (pair s) = 2 * mean f (let* x := coin_point n in binary_search n x s) g.
  rewrite average_add (average_flip n _ (fun x => g (searched f x s))) mean_bind.
  by rewrite (mean_ext _ _ (fun x => mean_binary_search _ _ _ _ _)) mean_point; lra.
suff : average (cube n) (pair order)
    <= average (cube n) (fun x => pair order' x + 2 * ind (~~ unnoticed f order i x)).
  by rewrite [X in _ <= X]average_add average_scale !twice /share; lra.
apply: (@average_le (eq_of (seq bool))) => x /mem_cube xn.
have range s : 0 <= pair s x <= 2.
  by have := test (searched f x s); have := test (searched f (flip x [:: i]) s); rewrite /pair; lra.
case: (boolP (unnoticed _ _ _ _)) => [/(searched_sums g xn)|_] /=; first by rewrite /pair; lra.
by have := range order; have := range order'; lra.
Qed.
End Placeholder.

Lemma search_depth_le n m : (1 < n)%N -> (m <= n)%N -> INR (1 + up_log 2 m) <= 3 * log2 (INR n).
Proof.
move=> n2 /(@leq_up_log 2) /INR_leq; rewrite add1n S_INR.
by have := up_log_le n2; have := log2_ge1 n2; lra.
Qed.
