using System.Text.Json;
using System.Text.Json.Nodes;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Storeys;
using ReconstructionSuite.Engine.Structure.Storeys;
using ReconstructionSuite.Services.Masonry;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Storeys;

/// <summary>The library of Deliceto. The published figures are those of the SISMUR masonry report (2017).</summary>
public class LibraryTests
{
    private static ExampleRun Library => ExampleRun.Of("library");

    [Fact]
    public void With_the_q_and_the_shear_rule_of_the_report_it_matches_the_published_figures_within_1_percent()
    {
        var text = TestHouse.Text("library")
            .With("assessment:", "analysis: { q: 2.7, crackedStiffness: 1 }\nassessment:")
            .With(" }   # on the piers under it", ", supportedBy: [p17, p24] }")
            .With(" }   # likewise", ", supportedBy: [p22, p22, p28, p29] }")
            .With("heritage: {}", "heritage: { q: 2.7, failureFactor: 1, spandrelFactor: 1 }");
        var library = TestHouse.Analyse(text, "existing");
        var (findings, model) = (MasonryStage.Run(library), new StoreyModel(library.Basis.Code, library.Building, library.Loads));
        var method = findings.StoreyMethod!;
        var demands = model.Storeys.Zip(model.Earthquake(method.Acceleration, method.Lambda),
            (storey, action) => DirectionShares.Demands(storey.Resisting, action, FlexibleRule.Sismur)).ToList();
        var published = JsonNode.Parse(File.ReadAllText(Path.Combine(Checkout.Root, "reference", "masonry.storey-shear.json")))!["cases"]![0]!["expected"]!;

        Matches("verticalLoad", method.Storeys.Select(storey => storey.VerticalLoad));
        Matches("seismicWeight", method.Storeys.Select(storey => storey.SeismicWeight));
        Matches("storeyForce", method.Storeys.Select(storey => storey.Force));
        Matches("storeyShear", method.Storeys.Select(storey => storey.Shear));
        Matches("overturningMoment", method.Storeys.Select(storey => storey.OverturningMoment));
        Matches("massCentreX", method.Storeys.Select(storey => storey.MassCentre.X));
        Matches("massCentreY", method.Storeys.Select(storey => storey.MassCentre.Y));
        Matches("stiffnessX", model.Storeys.Select(storey => storey.Resisting.StiffnessX));
        Matches("pierAxialForce", method.Storeys.SelectMany(storey => storey.Piers).Select(pier => pier.AxialForce));
        Matches("pierShear", demands.SelectMany(storey => storey).Select(pier => pier.Shear));
        Matches("resistanceX", demands.Select(PierDemand.ResistanceX));
        Matches("resistanceY", demands.Select(PierDemand.ResistanceY));

        // The report has 0.288, since it divides τ0 by γM too.
        Assert.Equal(0.46, findings.Heritage!.AccelerationFactor, 0.005);

        void Matches(string name, IEnumerable<double> found)
        {
            var expected = published[name]!.AsArray().SelectMany(item => item is JsonArray list ? list.Deserialize<double[]>()! : [(double)item!]);
            Assert.Equal(expected, found, (one, other) => Math.Abs(other / one - 1) <= 0.01);
        }
    }

    [Fact]
    public void Both_states_fail_with_a_safety_index_and_the_design_is_the_better()
    {
        var (existing, design) = (Library.Results.Alternatives[0], Library.Results.Alternatives[1]);

        Assert.Equal(("existing", Verdict.Fail, "design", Verdict.Fail), (existing.Name, existing.Verdict, design.Name, design.Verdict));
        Assert.InRange(existing.SafetyIndex!.Value, 0.01, design.SafetyIndex!.Value);
        Assert.InRange(design.SafetyIndex.Value, 0.01, 0.3);
        Assert.Contains(design.NotChecked, note => note.Key == "piers.not-checked.floor");
        Assert.DoesNotContain(design.NotChecked, note => note.Key == "verdict.uncovered");
    }

    [Fact]
    public void None_of_the_errors_of_the_report_is_repeated()
    {
        var (result, masonry) = (Library.Results.Alternatives[0], Library.Outcomes[0].Masonry!);
        var checks = result.Checks.Concat(result.WaivedChecks).ToList();

        Assert.Equal(1.875, result.Behaviour!.Q, 9);
        Assert.True(masonry.Heritage!.ReturnPeriod < 50 == masonry.Heritage.GroundAcceleration < 0.063);
        Assert.True(checks.Single(check => check is { Id: "masonry.pier.out-of-plane", Element: "ground/p36/pier-1" }).Passed);
        Assert.All(checks.Where(check => check.Id == "analysis.drift"), check => Assert.InRange(check.Demand * 5.6, 0, 0.22));
        Assert.All(checks.Where(check => check.Kind == CheckKind.Model), check => Assert.True(check.Passed, check.Id));
        Assert.True(masonry.Limits.Where(limit => limit.Family == Contracts.Assessment.FailureFamily.Mechanism).DistinctBy(limit => limit.Index).Count() > 20);
        Assert.All(checks, WorkingTests.Verify);
    }

    [Fact]
    public void Report_shows_the_storey_method_and_the_screening()
    {
        var html = HtmlReport.Render(Library.Project, Library.Results, Library.Outcomes);

        Assert.Contains("The 43 piers of", html, StringComparison.Ordinal);
        Assert.Contains("Acceleration factor fa", html, StringComparison.Ordinal);
    }
}
