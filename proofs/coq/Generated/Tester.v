(** Generated from reference/tester.py by `make proofs`. Do not edit. *)
From Unateness Require Import Prelude.
From Unateness Require Export Generated.Types.
From Unateness Require Export Generated.Case0.
From Unateness Require Export Generated.Case1_1.
From Unateness Require Export Generated.Case1_2.
From Unateness Require Export Generated.Case2.
From Unateness Require Export Generated.Case3.
From Unateness Require Export Generated.EdgeTester.
From Unateness Require Export Generated.Proved.

Definition passes (eps' : R) (profile' : profile)
    : program (seq R) :=
  if (~~ isSome (profile_spread profile')) then
    Return [:: eps']
  else
    assert is_positive eps' in
    assert at_least (1%R / eps')%R 1 in
    let* t1 := gather (iota 1 ((2 * (ceil (log2 (1%R / eps')%R))) - 1)) (fun k' =>
      Return (Some (eps' * ((3%R / 2%R)%R ^ k')%R)%R)) in
    let greater' := t1 in
    let* t2 := gather (rev greater') (fun value' =>
      if (at_least (1%R / 2%R)%R value') then Return (Some value') else Return None) in
    Return (t2 ++ [:: eps']).

Definition spread (values' : (seq nat)) (count' : (option nat))
    : program (seq nat) :=
  if count' is Some count' then
    if ((size values') <= count') then
      Return values'
    else
      let* t1 := gather (iota 0 count') (fun k' =>
        assert 1 <= (size values') in assert 1 <= count' in assert 0 < (maxn (count' - 1) 1) in assert ((k' * ((size values') - 1)) %/ (maxn (count' - 1) 1)) < size values' in Return (Some (nth 0 values' ((k' * ((size values') - 1)) %/ (maxn (count' - 1) 1))))) in
      Return t1
  else
    Return values'.

Definition guesses (n' : nat) (eps' : R) (profile' : profile) (repairs' : repairs)
    : program (seq guess) :=
  let yield' : (seq guess) := [::] in
  assert (0 < n') && is_share eps' in
  let most' := (capital_lambda n' eps') in
  let levels' := (iota 1 ((most' + 1) - 1)) in
  if (isSome (profile_spread profile')) then
    let* t2 := gather levels' (fun s' =>
      let* t1 := (if (s' == 1) then Return true else assert 1 <= s' in assert 0 < n' in Return ((root_over n' (s' - 1)) > 1)) in
      if t1 then Return (Some s') else Return None) in
    let levels' := t2 in
    let* t3 := spread levels' (profile_spread profile') in
    let levels' := t3 in
    let least_ell' := (if (SINGLE_VARIABLE repairs') then 0 else 1) in
    let* t4 := spread (iota least_ell' ((bit_length n') - least_ell')) (profile_spread profile') in
    for_each t4 (yield') (fun ell' yield' =>
      assert 1 < n' in
      assert is_share eps' in
      assert at_least (tester_GREATEST_TWO_H profile' n' eps' (2 ^ ell')%R) 0 in
      let two_h' := (floor (tester_GREATEST_TWO_H profile' n' eps' (2 ^ ell')%R)) in
      assert 1 <= (bit_length two_h') in
      let top' := (minn (3 * most') ((bit_length two_h') - 1)) in
      for_each levels' (yield') (fun s' yield' =>
        let weights' := (iota (s' + 1) ((top' + 1) - (s' + 1))) in
        let* t5 := gather levels' (fun t' =>
          if (t' <= s') then Return (Some t') else Return None) in
        for_each t5 (yield') (fun t' yield' =>
          for_each (if (~~ isSome (profile_spread profile')) then weights' else (drop (size weights').-1 weights')) (yield') (fun h' yield' =>
            let yield' := rcons yield' (Guess s' t' h' ell') in
            Return (Next (yield')))
          (fun yield' =>
            Return (Next (yield'))))
        (fun yield' =>
          Return (Next (yield'))))
      (fun yield' =>
        Return (Next (yield'))))
    (fun yield' =>
      Return yield')
  else
    let* t6 := spread levels' (profile_spread profile') in
    let levels' := t6 in
    let least_ell' := (if (SINGLE_VARIABLE repairs') then 0 else 1) in
    let* t7 := spread (iota least_ell' ((bit_length n') - least_ell')) (profile_spread profile') in
    for_each t7 (yield') (fun ell' yield' =>
      assert 1 < n' in
      assert is_share eps' in
      assert at_least (tester_GREATEST_TWO_H profile' n' eps' (2 ^ ell')%R) 0 in
      let two_h' := (floor (tester_GREATEST_TWO_H profile' n' eps' (2 ^ ell')%R)) in
      assert 1 <= (bit_length two_h') in
      let top' := (minn (3 * most') ((bit_length two_h') - 1)) in
      for_each levels' (yield') (fun s' yield' =>
        let weights' := (iota (s' + 1) ((top' + 1) - (s' + 1))) in
        let* t8 := gather levels' (fun t' =>
          if (t' <= s') then Return (Some t') else Return None) in
        for_each t8 (yield') (fun t' yield' =>
          for_each (if (~~ isSome (profile_spread profile')) then weights' else (drop (size weights').-1 weights')) (yield') (fun h' yield' =>
            let yield' := rcons yield' (Guess s' t' h' ell') in
            Return (Next (yield')))
          (fun yield' =>
            Return (Next (yield'))))
        (fun yield' =>
          Return (Next (yield'))))
      (fun yield' =>
        Return (Next (yield'))))
    (fun yield' =>
      Return yield').

Definition cases (n' : nat) (eps' : R) (guess' : guess) (profile' : profile)
    : program (seq String.string) :=
  let yield' : (seq String.string) := [::] in
  let: (s', t', h', ell') := ((guess_s guess'), (guess_t guess'), (guess_h guess'), (guess_ell guess')) in
  assert [&& 1 < n', is_share eps' & is_guess n' guess'] in
  let cubed' := (((2 ^ ell')%R / (2 ^ t')%R)%R ^ 3)%R in
  if (at_least cubed' (INR (n' ^ 2))) then
    if at_least (case_2_INFLUENCE profile' n' eps' guess') ((INR (2 * (2 ^ s'))) / (2 ^ h')%R)%R then
      let* t1 := preprocessed_size n' guess' in
      let large' := (at_least (INR t1) (tester_LEAST_M profile' n' eps' guess')) in
      let yield' := rcons yield' (if large' then "1.1"%string else "1.2"%string) in
      let yield' := rcons yield' "2"%string in
      if (at_least (INR (n' ^ 2)) cubed') then
        let yield' := rcons yield' "3"%string in
        Return yield'
      else
        Return yield'
    else
      let yield' := rcons yield' "2"%string in
      if (at_least (INR (n' ^ 2)) cubed') then
        let yield' := rcons yield' "3"%string in
        Return yield'
      else
        Return yield'
  else
    if (at_least (INR (n' ^ 2)) cubed') then
      let yield' := rcons yield' "3"%string in
      Return yield'
    else
      Return yield'.

Definition attempts (n' : nat) (eps' : R) (profile' : profile) (repairs' : repairs)
    : program (seq attempt) :=
  let yield' : (seq attempt) := [::] in
  let* t1 := guesses n' eps' profile' repairs' in
  for_each t1 (yield') (fun guess' yield' =>
    let* t2 := cases n' eps' guess' profile' in
    for_each t2 (yield') (fun case' yield' =>
      let yield' := rcons yield' (Attempt case' guess' false) in
      if ((guess_s guess') != (guess_t guess')) then
        let yield' := rcons yield' (Attempt case' guess' true) in
        Return (Next (yield'))
      else
        Return (Next (yield')))
    (fun yield' =>
      Return (Next (yield'))))
  (fun yield' =>
    Return yield').

Definition run_case (n : nat) (eps' : R) (case' : String.string) (guess' : guess) (profile' : profile) (repairs' : repairs)
    : program (option violation) :=
  if (String.eqb case' "1.1"%string) then
    let* t1 := case_1_1 n eps' guess' profile' in
    Return t1
  else
    if (String.eqb case' "1.2"%string) then
      let* t2 := case_1_2 n eps' guess' profile' repairs' in
      Return t2
    else
      if (String.eqb case' "2"%string) then
        let* t3 := case_2 n eps' guess' profile' repairs' in
        Return t3
      else
        let* t4 := case_3 n eps' guess' profile' repairs' in
        Return t4.

Definition run_attempt (n : nat) (eps' : R) (attempt' : attempt) (profile' : profile) (repairs' : repairs)
    : program (option violation) :=
  let: (case', guess', mirrored') := ((attempt_case attempt'), (attempt_guess attempt'), (attempt_mirrored attempt')) in
  if (~~ mirrored') then
    let* t1 := run_case n eps' case' guess' profile' repairs' in
    Return t1
  else
    let* t2 := negated (run_case n eps' case' guess' profile' repairs') in
    if t2 is Some found' then
      Return (Some (Violation (violation_variable found') (violation_anti_monotone found') (violation_monotone found')))
    else
      Return None.

Definition find_violation (n : nat) (eps' : R) (profile' : profile) (repairs' : repairs)
    : program (option violation) :=
  assert is_share eps' in
  let exact_eps' := eps' in
  if (n < 2) then
    Return None
  else
    let* t1 := runs_edge_tester n exact_eps' profile' in
    if t1 then
      let* t2 := edge_tester n exact_eps' in
      Return t2
    else
      let* t3 := case_0 n profile' in
      if t3 is Some violation' then
        Return (Some violation')
      else
        let* t4 := passes exact_eps' profile' in
        for_each t4 tt (fun pass_eps' _ =>
          let* t5 := attempts n pass_eps' profile' repairs' in
          for_each t5 tt (fun attempt' _ =>
            let* t6 := run_attempt n pass_eps' attempt' profile' repairs' in
            if t6 is Some violation' then
              Return (Done (Done (Some violation')))
            else
              Return (Next tt))
          (fun _ =>
            Return (Next tt)))
        (fun _ =>
          Return None).
