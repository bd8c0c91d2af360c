(** An ε-far function has Σ μ_i ≥ 2ε, where μ_i is the lesser of the shares of rising and of falling
    edges along i. There are two ways to repair the falling edges along one variable. On average
    over the two, no other variable gains any. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Definitions.Edges Definitions.Graphs.
From Unateness.Library Require Import Sums Averages Cube Flips.
From Unateness.Scores Require Import Points Distance.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** Each falling edge along [i] gets the value [b] at both ends. *)
Definition levelled (b : bool) (i : nat) (f : oracle) : oracle := fun x =>
  if b then f x || high x i && f (across i x) else f x && (high x i || f (across i x)).

Lemma in_cube (x : seq bool) : x \in (cube (size x) : seq (seq bool)).
Proof. by elim: x => //= -[] x IH; rewrite mem_cat (map_f _ IH) ?orbT. Qed.

Section Repairing.
Variable n : nat.

Definition falling_share (f : oracle) (i : nat) : R :=
  share (cube n) (fun x => directed f ANTI_MONOTONE x i).

Lemma average_le_pairs i (g h : point -> R) :
  (forall x, size x = n -> g x + g (across i x) <= h x + h (across i x)) ->
  average (cube n) g <= average (cube n) h.
Proof.
move=> pairs; suff : average (cube n) (fun x => g x + g (across i x))
    <= average (cube n) (fun x => h x + h (across i x)).
  by rewrite !average_add !average_across; lra.
by apply: average_le => x /mem_cube /pairs.
Qed.

Lemma fallsE f x i : i \in variables n ->
  directed f ANTI_MONOTONE x i = (f x != f (across i x)) && (f x != high x i).
Proof. by rewrite mem_variables => /andP [i0 _]; rewrite -highE. Qed.

Lemma high_opposite x i : i \in variables n -> size x = n -> high (across i x) i = ~~ high x i.
Proof. by move=> + sized; rewrite mem_variables -sized; apply: high_across. Qed.

Lemma levelled_near b i f g : i \in variables n ->
  2 * distance n f g <= falling_share f i + 2 * distance n (levelled b i f) g.
Proof.
move=> vi; rewrite !distance_share /falling_share /share -!average_scale -average_add.
apply: (@average_le_pairs i) => x sized.
rewrite !fallsE // /levelled acrossK high_opposite //.
move: (high x i) (f x) (f (across i x)) (g x) (g (across i x)).
by case: b; do 5!case; rewrite /=; lra.
Qed.

Lemma levelled_rises b i f : i \in variables n -> falling_share (levelled b i f) i <= 0.
Proof.
move=> vi; rewrite -(cube_const n 0); apply: average_le => x /mem_cube sized.
rewrite fallsE // /levelled acrossK high_opposite //.
by move: (high x i) (f x) (f (across i x)); case: b; do 3!case; rewrite /=; lra.
Qed.

Lemma levelled_others i j f : i \in variables n -> j \in variables n ->
  falling_share (levelled false i f) j + falling_share (levelled true i f) j
    <= 2 * falling_share f j.
Proof.
move=> vi vj; case: (eqVneq j i) => [->|ji].
  have : 0 <= falling_share f i by apply: share_ge0.
  by have := levelled_rises false f vi; have := levelled_rises true f vi; lra.
have ij : i != j by rewrite eq_sym.
rewrite /falling_share /share -average_scale -average_add.
apply: (@average_le_pairs i) => x sized; rewrite !fallsE // /levelled.
rewrite !(acrossC i j) !acrossK !(high_across_other _ ij) (high_across_other _ ji).
rewrite high_opposite //; move: (high x i) (high x j) (f x) (f (across i x)).
by move: (f (across j x)) (f (across j (across i x))); do 6!case; rewrite /=; lra.
Qed.

Lemma never_falls f : {in variables n, forall j, falling_share f j <= 0} -> monotone n f.
Proof.
move=> none x j sized /none little; apply/negP => falls.
have := in_cube x; rewrite sized => /(sum_ge_term (g := fun y => ind (directed f _ y j))).
move=> /(_ ANTI_MONOTONE (fun y => proj1 (ind_bounds _))); rewrite falls sum_average.
have := pos_INR (size (cube n)); move: little; rewrite /falling_share /share /point /=; nra.
Qed.

(** [L] has all the variables that are still to be repaired. *)
Lemma far_le_falling (L : seq nat) f eps : {subset L <= variables n} ->
  {in variables n, forall j, j \notin L -> falling_share f j <= 0} ->
  far_from_monotone n eps f -> 2 * eps <= sum L (falling_share f).
Proof.
elim: L f eps => [|i L IH] f eps inside repaired away /=.
  have /away : monotone n f by apply: never_falls => j /repaired; apply.
  rewrite distance_share /share (@average_ext _ _ _ (fun=> 0)) ?cube_const; first lra.
  by move=> x; rewrite eqxx.
have vi := inside i (mem_head _ _).
have rest : {subset L <= variables n} by move=> j jL; apply: inside; rewrite inE jL orbT.
have each b : 2 * (eps - falling_share f i / 2) <= sum L (falling_share (levelled b i f)).
  apply: IH => // [j vj new|g /away]; last by have := levelled_near b f g vi; lra.
  case: (eqVneq j i) => [->|ji]; first exact: levelled_rises.
  have : falling_share f j <= 0 by apply: repaired; rewrite // inE negb_or ji.
  have : 0 <= falling_share (levelled (~~ b) i f) j by apply: share_ge0.
  by have := levelled_others f vi vj; case: (b); rewrite [~~ _]/=; lra.
suff : sum L (falling_share (levelled false i f)) + sum L (falling_share (levelled true i f))
    <= 2 * sum L (falling_share f) by have := each false; have := each true; lra.
by rewrite -sum_add -sum_scale; apply: sum_le => j /rest; apply: levelled_others.
Qed.

Lemma far_le_lesser_shares f eps : far n eps f -> 2 * eps <= sum (variables n) (fun i =>
  Rmin (share (cube n) (fun x => directed f MONOTONE x i)) (falling_share f i)).
Proof.
have [s lesser] := lesser_way n (fun i d => share (cube n) (fun x => directed f d x i)).
move/(far_shift s) => away; apply: Rle_trans (far_le_falling (fun _ => id) _ away) _.
  by move=> j ->.
apply: sum_le => i vi; rewrite -lesser // [X in _ <= X]/share -(average_flip n s).
apply: average_le => x /mem_cube sized; rewrite -/(anti_monotone_graph (shift f s) x i).
by rewrite anti_monotone_shift ?sized -?mem_variables //; apply: Rle_refl.
Qed.
End Repairing.
