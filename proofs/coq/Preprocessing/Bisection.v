(** The halving loop of BinarySearch as a function of the values along its path, and how four
    searches pair off when two paths trade their tails. *)
From Unateness Require Import Prelude Definitions.Probes.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

(** The left end at which the loop stops. [changed j] says that index j differs from the start. *)
Fixpoint bisect (changed : nat -> bool) (fuel l r : nat) : nat :=
  if fuel is less.+1 then
    if 1 < r - l then
      let m := ceil_div (l + r) 2 in
      if changed m then bisect changed less l m else bisect changed less m r
    else l
  else l.

Lemma middle_between l r : 1 < r - l -> l < ceil_div (l + r) 2 < r.
Proof. by rewrite /ceil_div; lia. Qed.

Lemma bisect_range u fuel l r : l < r -> l <= bisect u fuel l r < r.
Proof.
elim: fuel l r => [|fuel IH] l r lr /=; first lia.
case: ifP => [/middle_between|]; last lia.
by move: (ceil_div _ _) => m /andP [lm mr]; case: (u m); [have := IH _ _ lm|have := IH _ _ mr]; lia.
Qed.

Lemma bisect_ext u v fuel l r :
  (forall j, l < j < r -> u j = v j) -> bisect u fuel l r = bisect v fuel l r.
Proof.
elim: fuel l r => //= fuel IH l r same; case: ifP => // /middle_between.
move: (ceil_div _ _) => m inside; rewrite same //.
by case: (v m); apply: IH => j ?; apply: same; lia.
Qed.

(** [u] before index [k], and [v] from there on. *)
Definition splice {T} (k : nat) (u v : nat -> T) (j : nat) : T := if j < k then u j else v j.

(** The searches on [u] and [v] end where those on their two splices do, on one side of [k]. *)
Definition pair_off (k : nat) (search : (nat -> bool) -> nat) (u v : nat -> bool) : Prop :=
  [/\ search (splice k u v) = search u, search (splice k v u) = search v,
      (search u).+1 < k & (search v).+1 < k] \/
  [/\ search (splice k u v) = search v, search (splice k v u) = search u,
      k <= search u & k <= search v].

Lemma pair_off_before k u v fuel l r : l < r < k -> pair_off k (fun w => bisect w fuel l r) u v.
Proof.
case/andP=> lr rk; have := bisect_range u fuel lr; have := bisect_range v fuel lr.
by left; split; try lia; apply: bisect_ext => j ?; rewrite /splice ifT //; lia.
Qed.

Lemma pair_off_after k u v fuel l r : k <= l < r -> pair_off k (fun w => bisect w fuel l r) u v.
Proof.
case/andP=> kl lr; have := bisect_range u fuel lr; have := bisect_range v fuel lr.
by right; split; try lia; apply: bisect_ext => j ?; rewrite /splice ifF //; lia.
Qed.

(** All four take the same turns until the k-th edge, which is not bichromatic, drops out. *)
Lemma bisect_pair_off k u v fuel l r :
  l < k <= r -> r - l < fuel -> ~~ u l -> u r -> u k.-1 = u k ->
  {in middles k fuel l r, u =1 v} -> pair_off k (fun w => bisect w fuel l r) u v.
Proof.
move=> + + + + flat; elim: fuel l r => // fuel IH l r inside enough left right.
rewrite /pair_off /=; case: ifP => [/middle_between|narrow]; last first.
  have [lE rE] : l = k.-1 /\ r = k by lia.
  by rewrite lE flat -rE right in left.
move: (ceil_div _ _) => m between same.
have at_m : u m = v m by apply/same/mem_head.
rewrite ![splice _ _ _ m]/splice -at_m if_same.
case changed: (u m); case: (leqP k m) same => side same.
- by apply: IH => //; [lia|lia|move=> j there; apply/same/mem_behead].
- by apply: pair_off_before; lia.
- by apply: pair_off_after; lia.
- by apply: IH; rewrite ?changed //; [lia|lia|move=> j there; apply/same/mem_behead].
Qed.

Lemma size_middles k fuel l r e : r - l <= 2 ^ e -> size (middles k fuel l r) <= e.
Proof.
elim: fuel l r e => //= fuel IH l r e; case: ifP => // wide.
case: e => [|e]; rewrite ?expnS => width; first lia.
by rewrite /= ltnS; case: ifP => _; apply: IH; rewrite /ceil_div; lia.
Qed.

Lemma middles_reach k fuel l r : l < k <= r -> r - l < fuel ->
  (k.-1 \in l :: middles k fuel l r) && (k \in r :: middles k fuel l r).
Proof.
elim: fuel l r => // fuel IH l r inside enough /=.
case: ifP => [/middle_between|]; last by rewrite !inE; lia.
move: (ceil_div _ _) => m between; case: (leqP k m) => side.
- by have := IH l m; rewrite !inE; move: (_ \in _) (_ \in _); lia.
- by have := IH m r; rewrite !inE; move: (_ \in _) (_ \in _); lia.
Qed.

Lemma size_probed m k : size (probed m k) <= 2 + up_log 2 m.
Proof. by rewrite add2n 2!ltnS; apply: size_middles; rewrite subn0 up_logP. Qed.

Lemma probed_ends m k : 0 < k <= m -> k.-1 \in probed m k /\ k \in probed m k.
Proof.
move/(@middles_reach k m.+1); rewrite subn0 /probed !inE => /(_ (leqnn _)).
by move: (_ \in _) (_ \in _); lia.
Qed.
