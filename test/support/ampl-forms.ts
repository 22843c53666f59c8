// Valid models that between them hold every form taken from AMPL.
export const AMPL_FORMS = [
  "set W ordered := {'a', 'b', 'c'}; set C circular by reversed W := W; param p{w in W} in Reals := ord(w) * 1d0 + ord0(w, C); var x{W} in Integers >= 0, <= 9; s.t. c{w in W: w <> first(W)}: x[w] >= x[prev(w)] + p[next(w, C, 2)] - p[member(1, W)]; check 0 <= p[last(W)] <= 9;",
  "set S{i in 1..2} := i..3; set U := union{i in 1..2} S[i] intersect 1..2; param n in integer [0, 5] := card{i in U: i > 1}; var x >= 0, <= n; s.t. c{if n > 0}: x >= 1;",
  "set N := 1..3; minimize cost; node at{n in N}: net_in = n - 2; node spare; arc f{i in N, j in N: i < j} >= 0, <= 3, from at[i], to at[j] 0.9, obj cost j - i;",
  "maximize o: to_come + 1; s.t. c{k in 1..2}: to_come <= 6; var x{j in 1..2} >= 0, obj o j, coeff{k in 1..2} c[k] j + k;",
  "var x >= -2, <= 9; var y semicontinuous >= 2, <= 5; var z in {0, 3} union [5, 6]; minimize o: <<1, 4; 3, -1, 2>> x + <<{k in 1..2} k; {k in 0..2} k>> (y, 1) - z;",
  "var x{1..3} >= 0, <= 4; var n{1..2} integer >= 1, <= 3; s.t. a: sos1{i in 1..3} x[i]; s.t. b: sos2{i in 1..3} (x[i] - 1); s.t. d: alldiff{i in 1..2} n[i]; s.t. e: x[1] >= 0 complements x[2] <= 3; s.t. f: 0 <= x[3] <= 2 complements n[1] - 2;",
  "var b binary; var x >= 0, <= 5; var n integer >= 0, <= 4; s.t. c: b = 1 ==> exp(x) <= 9 and n >= 1 else x = 0; s.t. d: n > 2 <==> not (x <= 1 or b = 0); s.t. e: exists{i in 1..2} forall{j in 1..2} x * n >= i - j; s.t. f: 1 <= x <= 2 <== n = 3;",
  "param p default 1; set S default {}; var x{1..2} >= 0, <= p; maximize a: x[1]; minimize b: x[2]; s.t. c{i in 1..2}: x[i] <= 3; option relax_integrality 1, solver cplex; fix x[1] := 1; drop c[2]; solve; unfix x; restore{i in 1..2} c[i]; objective b; let S := S union {1}; let p := c[1].dual + x[2].rc + 2; solve; display x, c.slack;",
  "param k default 0; var x >= k; minimize o: x; problem P: x, o; problem Q{i in 1..2}: x; repeat main while k < 3 { let k := k + 1; solve P; if solve_result = 'solved' then continue; else { break main; } } until k > 5; for{i in 1..2} { problem Q[i]; print{j in 1..i}: j, P.result > out.txt; } close out.txt; reset data k; data; param k := 2; solve; exit;",
];
