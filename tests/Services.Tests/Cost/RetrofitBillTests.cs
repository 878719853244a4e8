using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Services.Cost;
using ReconstructionSuite.Services.Loads;
using ReconstructionSuite.Services.Tests.Assessments;
using ReconstructionSuite.Services.Tests.Buildings;

namespace ReconstructionSuite.Services.Tests.Cost;

public class RetrofitBillTests
{
    /// <summary>The west wall of the first storey is 8.5 m on its axes and 3 m high, with no opening.</summary>
    private const string West = "storeys: [first], walls: [west]", South = "storeys: [first], walls: [south]";

    private const string Fibre = "thickness: 0.2, elasticModulus: 230000";

    private const string Frame = """
        , memberTypes: { post: { existing: true, material: old, width: 0.3, depth: 0.3,
            reinforcement: { bars: { count: 4, diameter: 14 }, stirrups: { diameter: 6, spacing: 0.15 } } } },
          storeys: [{ name: ground, columns: [{ name: post, type: post, at: [2, 2] }] }]
        """;

    [Fact]
    public void A_building_as_it_stands_costs_nothing()
    {
        var project = TestHouse.Read(StandingHouse.Text());

        Assert.Empty(Pipeline.Outcome(project.Basis, project.Alternatives[0]).Cost!.Bill.Items);
    }

    [Theory]
    [InlineData($"reinforcedPlaster, connectors: 5, {West}", "wall-connector", 5)]
    [InlineData($"reinforcedPlaster, faces: 1, {West}", "plaster-one-face", 1)]
    [InlineData($"fibreMesh, {West}", "fibre-mesh", 2)]
    [InlineData($"reinforcedRepointing, {West}", "repointing", 2)]
    [InlineData($"groutInjection, injectable: true, {West}", "injection/400", 1)]
    [InlineData($"throughStones, perSquareMetre: 2, {West}", "through-stone", 2)]
    [InlineData($"rebuilding, share: 0.1, {West}", "rebuilding", 0.04)]
    [InlineData($"crackMesh, share: 0.1, {West}", "crack-mesh", 0.2)]
    [InlineData($"camRibbons, pitch: 0.5, {West}", "ribbon-hole", 4)]
    [InlineData($"frpStrips, verticalSpacing: 1, horizontalSpacing: 0.5, width: 0.1, plies: 3, unitStrength: 15, {West}", "frp-further-ply", 1.2)]
    public void A_treatment_is_measured_by_the_net_area_of_its_wall(string work, string item, double perSquareMetre)
    {
        var (bill, netLength) = Bill($"[{{ name: w, kind: {work} }}]");

        Assert.Equal(perSquareMetre * 3 * netLength, Quantity(bill, item), 0.01);
        Assert.True(Quantity(bill, "make-good") > 0 && Quantity(bill, "disposal") > 0);
        Assert.Equal(["ground/west", "first/west"], bill.Items.Single(each => each.Work == "scaffolding").Rows.Select(row => row.Element));
    }

    [Theory]
    [InlineData($"closeOpening, opening: 1, toothed: true, {South}", "rebuilding", 1.2 * 1.4 * 0.4)]
    [InlineData($"openingFrame, material: s275, profile: HEA160, opening: {{ at: 3, width: 1.5, height: 2.2 }}, {West}", "demolish-brickwork", 1.5 * 2.2 * 0.4)]
    [InlineData($"lintels, material: s275, profile: IPE120, count: 3, {South}", "fitted-steel", 2 * 3 * 1.7 * 10.37)]
    [InlineData($"steelFrame, material: s275, profile: IPE120, {West}", "fitted-steel", 23 * 10.37)]
    [InlineData($"stitchingBars, pullOut: 10, {West}", "grouted-bar", 3 * 6 * 1.2)]
    [InlineData($"frpBelt, width: 0.3, ultimateStrain: 0.012, {Fibre}, {West}", "frp-first-ply", 8.5 * 0.3)]
    [InlineData($"ringBeam, material: c25, depth: 0.3, {South}", "ring-beam-concrete/c25", 10 * 0.4 * 0.3)]
    [InlineData("floorTopping, material: c25, storeys: [ground]", "slab-concrete/c25", 9.2 * 7.7 * 0.05)]
    [InlineData("demolition, of: roofCovering, amount: 85", "strip-roof", 85)]
    [InlineData("concreteJacket, material: c25, thickness: 0.06, bars: { count: 8, diameter: 16 }, stirrups: { diameter: 8, spacing: 0.1 }, joints: true",
        "column-concrete/c25", 2 * 3 * (0.42 * 0.42 - 0.09))]
    [InlineData("steelCage, angle: 60, angleThickness: 6, battenWidth: 50, battenThickness: 5, spacing: 0.25, joints: true", "fitted-steel", 2 * (64.4 + 28.3))]
    public void Each_technique_has_its_priced_items(string work, string item, double quantity)
    {
        var (bill, _) = Bill($"[{{ name: w, kind: {work} }}]{(work.Contains("joints") ? Frame.ReplaceLineEndings(" ") : "")}");

        Assert.Equal(quantity, Quantity(bill, item), 0.005 * quantity + 0.005);
        Assert.True(bill.Complete);
    }

    [Fact]
    public void Two_works_on_a_wall_strip_its_plaster_once()
    {
        var (bill, netLength) = Bill($"[{{ name: a, kind: reinforcedPlaster, {West} }}, {{ name: b, kind: groutInjection, injectable: true, {West} }}]");

        Assert.Equal(2 * 3 * netLength, Quantity(bill, "strip-finishes"), 0.01);
    }

    private static double Quantity(Bill bill, string work) => (double)bill.Items.Where(item => item.Work == work).Sum(item => item.Quantity);

    private static (Bill Bill, double NetLength) Bill(string works)
    {
        var project = TestHouse.Read(
            StandingHouse.Text($"{{ name: after, works: {works} }}").With("materials:\n", "materials:\n  s275: { kind: steel, grade: S275 }\n"));
        var loads = LoadsStage.Run(project.Basis, project.Alternatives[1].Building, TestHouse.Hazard(project.Basis));
        return (CostStage.Run(project.Alternatives[1], loads, []).Bill, loads.Model.Walls.Single(wall => wall.Id == "first/west").NetLength);
    }
}
