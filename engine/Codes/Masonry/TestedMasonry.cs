using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>Test results, as [C8.5.4.3] takes them. Circolare 2019 Tab. C8.5.III.</summary>
public static class TestedMasonry
{
    private const double OnPanels = 1, OfModuli = 1.5, Indirect = 2;

    public static Dictionary<MasonryParameter, MasonryTests> Of(MasonryTestResults? results)
    {
        Dictionary<MasonryParameter, MasonryTests> tests = [];
        if (results is null) return tests;

        Add(MasonryParameter.CompressiveStrength, new(results.Compression, OnPanels), new(results.FlatJack, Indirect));
        Add(MasonryParameter.DiagonalShearStrength, new Series(results.DiagonalShear, OnPanels));
        Add(MasonryParameter.InitialShearStrength, new Series(results.JointShear, Indirect));
        Add(MasonryParameter.ElasticModulus, new Series(results.ElasticModulus, OfModuli));
        Add(MasonryParameter.ShearModulus, new Series(results.ShearModulus, OfModuli));
        return tests;

        // Each test weighs 1/κ against the table, which is what updating by one method and then by the other gives.
        void Add(MasonryParameter parameter, params Series[] all)
        {
            var (count, weight) = (all.Sum(series => series.Values.Count), all.Sum(series => series.Values.Count / series.Kappa));
            if (count > 0) tests[parameter] = new(all.Sum(series => series.Values.Sum() / series.Kappa) / weight, count, count / weight);
        }
    }

    private sealed record Series(IReadOnlyList<double> Values, double Kappa);
}
