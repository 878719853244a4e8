using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis.Xlam;

/// <summary>The connections of X-LAM walls set their stiffness, and so their forces: the analysis is repeated until it asks for no others.</summary>
public static class FixingChoice
{
    /// <summary>After these passes a pier's fixings may only grow, which brings the search to an end.</summary>
    private const int FreePasses = 3;

    private const int MostPasses = 40;

    /// <returns>An analysis whose <see cref="AnalysisResult.Fixings"/> are those that it was made with.</returns>
    public static AnalysisResult Settle(
        DesignBasis basis, Building building, HazardResult hazard, LoadsResult loads, Func<IReadOnlyDictionary<string, PierFixings>, AnalysisResult> analyse)
    {
        var piers = XlamWallModel.All(basis.Code, building, loads.Model).SelectMany(wall => wall.Wall.Piers.Select(pier => (Wall: wall, Pier: pier))).ToList();
        var fixings = piers.ToDictionary(placed => placed.Pier.Id, placed => PierSizing.Guess(placed.Wall, placed.Pier));
        for (var pass = 1; ; pass++)
        {
            var result = analyse(fixings);
            if (piers.Count == 0) return result;

            var actions = new XlamActions(new(basis, building, hazard, loads, result));
            var next = piers.ToDictionary(
                placed => placed.Pier.Id,
                placed => new PierSizing(new(placed.Wall, placed.Pier, actions), fixings[placed.Pier.Id], mayShrink: pass <= FreePasses).Next(pass));
            var changing = next.Count(pier => pier.Value != fixings[pier.Key]);
            if (changing == 0 || pass >= MostPasses) return WithNotes(result, pass, changing);

            fixings = next;
        }
    }

    private static AnalysisResult WithNotes(AnalysisResult result, int passes, int changing)
    {
        var findings = result.Findings with { Assumptions = [.. result.Findings.Assumptions, Messages.Note("xlam.assume.model", passes)] };
        return result with
        {
            Findings = changing == 0 ? findings : findings with { NotChecked = [.. findings.NotChecked, Messages.Note("xlam.unsettled", changing, passes)] },
        };
    }
}
