using System.Globalization;
using System.Text;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Loads;

/// <summary>The load combinations of a building. NTC 2018 §2.5.3.</summary>
public static class Combinations
{
    public static IReadOnlyList<LoadCombination> Generate(CodeEdition edition, IReadOnlyList<LoadCase> cases)
    {
        var weights = Indices(cases, LoadKind.Imposed, LoadKind.Snow);
        WindSense[] winds = Indices(cases, LoadKind.WindCanopy) is { Length: > 0 } onCanopy
            ? [.. onCanopy.Select(i => new WindSense(i, 1))]
            : [.. Indices(cases, LoadKind.WindX, LoadKind.WindY).SelectMany(i => new WindSense[] { new(i, 1), new(i, -1) })];

        // With no horizontal wind case, the suction on the roofs still acts.
        WindSense[] lifting = winds.Length > 0 ? winds : [.. Indices(cases, LoadKind.WindUplift).Take(1).Select(i => new WindSense(i, 1))];

        var heaviest = Heaviest(weights, winds).ToList();
        var alone = weights.Select(leader => new Pattern { Leader = leader }).Prepend(new Pattern());
        var ultimate = alone.Concat(heaviest).Concat(Lightest(weights, lifting));
        Pattern[] lasting = [new() { WithOtherWeights = true }];
        return
        [
            .. Combine(cases, CombinationKind.Ultimate, "SLU", CombinationRule.Ultimate(edition), ultimate),
            .. Combine(cases, CombinationKind.Characteristic, "SLE rara", CombinationRule.Characteristic, heaviest.DefaultIfEmpty(new Pattern())),
            .. Combine(cases, CombinationKind.QuasiPermanent, "SLE quasi permanente", CombinationRule.QuasiPermanent, lasting),
            .. Combine(cases, CombinationKind.SeismicGravity, "Sismica", CombinationRule.QuasiPermanent, lasting),
        ];
    }

    /// <summary>Each action leads in turn, and every weight accompanies it.</summary>
    private static IEnumerable<Pattern> Heaviest(int[] weights, WindSense[] winds) =>
        weights.Select(leader => new Pattern { Leader = leader })
            .Concat(WithWind(weights, winds))
            .Select(pattern => pattern with { WithOtherWeights = true });

    /// <summary>The least axial force: with the wind, and with the moment of one weight at a time.</summary>
    private static IEnumerable<Pattern> Lightest(int[] weights, WindSense[] winds) =>
        weights.Select(leader => new Pattern { Leader = leader }).Prepend(new Pattern())
            .Concat(WithWind(weights, winds))
            .Select(pattern => pattern with { Favourable = true });

    private static IEnumerable<Pattern> WithWind(int[] weights, WindSense[] winds) =>
        winds.SelectMany(wind => weights.Prepend(wind.Case).Select(leader => new Pattern { Leader = leader, Wind = wind }));

    private static IEnumerable<LoadCombination> Combine(
        IReadOnlyList<LoadCase> cases, CombinationKind kind, string label, CombinationRule rule, IEnumerable<Pattern> patterns)
    {
        var made = new List<double[]>();
        foreach (var pattern in patterns)
        {
            // Rounded, so that 1.5 · 0.7 is stored as the 1.05 that the name shows.
            double[] factors = [.. cases.Select((load, i) => Math.Round(Factor(load, i, rule, pattern), 10))];
            if (made.Exists(other => other.SequenceEqual(factors))) continue;

            made.Add(factors);
            yield return new(Name(label, cases, factors), kind, factors);
        }
    }

    private static double Factor(LoadCase load, int index, CombinationRule rule, Pattern pattern)
    {
        double Variable(bool leads) => leads ? rule.Leading(load.Psi) : rule.Accompanying(load.Psi);

        return load.Kind switch
        {
            LoadKind.G1 => rule.Gamma.G1.When(unfavourable: !pattern.Favourable),
            LoadKind.G2 => rule.Gamma.G2.When(unfavourable: !pattern.Favourable),
            LoadKind.Imposed or LoadKind.Snow when pattern.Leader == index || pattern.WithOtherWeights => Variable(pattern.Leader == index),
            LoadKind.WindUplift when pattern is { Favourable: true, Wind: { } wind } => Variable(pattern.Leader == wind.Case),
            LoadKind.WindX or LoadKind.WindY or LoadKind.WindCanopy when pattern.Wind is { } wind && wind.Case == index =>
                wind.Sign * Variable(pattern.Leader == index),
            _ => 0,
        };
    }

    private static string Name(string label, IReadOnlyList<LoadCase> cases, double[] factors)
    {
        var name = new StringBuilder(label);
        for (var i = 0; i < factors.Length; i++)
        {
            if (factors[i] == 0) continue;

            name.Append(factors[i] < 0 ? " - " : name.Length > label.Length ? " + " : " ");
            if (Math.Abs(factors[i]) != 1) name.Append(CultureInfo.InvariantCulture, $"{Math.Abs(factors[i]):0.###} ");
            name.Append(cases[i].Name);
        }

        return name.ToString();
    }

    private static int[] Indices(IReadOnlyList<LoadCase> cases, params LoadKind[] kinds) =>
        [.. Enumerable.Range(0, cases.Count).Where(i => kinds.Contains(cases[i].Kind))];

    private readonly record struct WindSense(int Case, int Sign);

    /// <summary>Which cases act, before any factor is chosen.</summary>
    private sealed record Pattern
    {
        public bool Favourable { get; init; }

        public int? Leader { get; init; }

        public bool WithOtherWeights { get; init; }

        public WindSense? Wind { get; init; }
    }
}
