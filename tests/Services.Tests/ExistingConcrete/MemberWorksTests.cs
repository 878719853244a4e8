using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.ExistingConcrete;

public class MemberWorksTests
{
    private const string Jacket = "kind: concreteJacket, material: c30, thickness: 0.08, stirrups: { diameter: 10, spacing: 0.1 }";
    private const string ColumnJacket = Jacket + ", types: [column], bars: { count: 8, diameter: 16 }";
    private const string Cage = "kind: steelCage, angle: 80, angleThickness: 8, battenWidth: 60, battenThickness: 6";
    private const string Wrap = "kind: frpWrap, plies: 4, plyThickness: 0.167, elasticModulus: 230000, strength: 3000";
    private const string Beam = "ground/south/span-1";

    private static readonly OldFrame Bare = OldFrame.AsItStands;

    [Fact]
    public void A_jacket_makes_the_frame_heavier_stiffer_and_stronger_in_its_columns_and_joints()
    {
        var jacketed = OldFrame.With(ColumnJacket + ", continuous: true, joints: true");

        // Twelve jackets, less the 0.16 m that each of the twelve spans loses.
        var added = 12 * 25 * (3.2 * (0.46 * 0.56 - 0.12) - 0.16 * 0.3 * 0.55);
        Assert.Equal(added, jacketed.Analysed.Loads.SeismicWeight - Bare.Analysed.Loads.SeismicWeight, 0.01);
        Assert.True(jacketed.Analysed.Analysis.PeriodX < 0.7 * Bare.Analysed.Analysis.PeriodX);
        Assert.True(jacketed.Index(FailureFamily.Joint) > 2 * Bare.Index(FailureFamily.Joint));
        Assert.True(jacketed.Foot().Shear(200, 3) > 3 * Bare.Foot().Shear(200, 3));

        // With no axial force nearly all the bars yield, at about 0.24 m from the compressed face's bars on average.
        Assert.Equal(0.9 * (1608 * 0.450 + 804 * 0.380) * 0.245, jacketed.Foot().YieldMoment(0), 15.0);
        Assert.Empty(jacketed.Findings.Reinforcement);
        Assert.All(jacketed.Findings.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void A_jacket_that_stops_at_the_floors_adds_nothing_to_the_ends_in_bending_or_to_the_joints()
    {
        var stopped = OldFrame.With(ColumnJacket);

        Assert.Equal(Bare.Foot().YieldMoment(200), stopped.Foot().YieldMoment(200), 1e-9);
        Assert.Equal(Bare.Panel("ground/a/joint", BendingAxis.Y).Zone, stopped.Panel("ground/a/joint", BendingAxis.Y).Zone);
        stopped.AssertWarns("existing-rc.warn.jacket-stops");
    }

    [Fact]
    public void A_jacket_is_new_work_and_fails_with_hoops_that_are_far_apart()
    {
        var sparse = OldFrame.With(ColumnJacket.With("spacing: 0.1", "spacing: 0.3"));
        var check = sparse.Check("ground/a", "existing-rc.jacket.stirrup-spacing");

        Assert.Equal((false, 0.192), (check.Passed, Math.Round(check.Capacity, 6)));
        Assert.Contains(sparse.Findings.Checks, other => other.Element == "materials/c30");
    }

    [Fact]
    public void A_jacket_deepens_a_beam_downwards_and_mends_it_under_gravity()
    {
        var jacketed = OldFrame.With(Jacket + ", types: [beam], top: { count: 2, diameter: 20 }, bottom: { count: 3, diameter: 20 }, continuous: true");
        var type = jacketed.Analysed.Building.MemberTypes["beam+work"];

        Assert.Equal(0.46, type.Width!.Value, 1e-9);
        Assert.Equal(0.63, type.Depth!.Value, 1e-9);
        Assert.True(jacketed.Check(Beam, "existing-rc.gravity.bending").Utilisation < 0.6 * Bare.Check(Beam, "existing-rc.gravity.bending").Utilisation);
    }

    [Fact]
    public void A_cage_adds_shear_rotation_axial_resistance_and_ties_to_the_joints()
    {
        var caged = OldFrame.With(Cage + ", spacing: 0.15, joints: true");

        // [C8.7.4.5], within the part of [C8.7.2.8] that degrades.
        Assert.Equal(0.9 * (0.5 * 2 * 60 * 6 / 0.15 * 0.275 / 1.05 * 0.9 * 0.37) / 1.15, caged.Foot().Shear(200, 3) - Bare.Foot().Shear(200, 3), 0.1);
        Assert.True(caged.Foot().UltimateRotation(200) > 1.1 * Bare.Foot().UltimateRotation(200));
        Assert.True(caged.Check("ground/b", "existing-rc.gravity.axial").Capacity > 1.3 * Bare.Check("ground/b", "existing-rc.gravity.axial").Capacity);
        Assert.All([FailureFamily.Shear, FailureFamily.Joint], family => Assert.True(caged.Index(family) > 1.5 * Bare.Index(family)));
        Assert.All(caged.Findings.Checks, WorkingTests.Verify);
    }

    [Fact]
    public void Battens_that_are_far_apart_gain_nothing()
    {
        var sparse = OldFrame.With(Cage + ", spacing: 0.6, joints: true");

        AssertNoGain(sparse);
        sparse.AssertWarns("existing-rc.warn.no-shear", "too far apart");
        sparse.AssertWarns("existing-rc.warn.joint-covered");
    }

    [Fact]
    public void However_heavy_the_cage_the_struts_still_crush()
    {
        var heavy = OldFrame.With(Cage.With("battenThickness: 6", "battenThickness: 20") + ", spacing: 0.06, joints: true");
        var (bare, tied) = (Bare.Panel("ground/a/joint", BendingAxis.Y).Stresses(100, 300), heavy.Panel("ground/a/joint", BendingAxis.Y).Stresses(100, 300));

        Assert.Equal(0.9 * 0.37 * 0.3 * 0.5 * 20_000 / 1.8 / 2, heavy.Foot().Shear(0, 1), 1e-6);
        Assert.Equal(bare.Compression / bare.CompressionLimit, tied.Compression / tied.CompressionLimit, 1e-12);
    }

    [Fact]
    public void A_wrap_adds_shear_and_rotation_and_ties_the_faces_of_a_joint_that_it_can_reach()
    {
        var wrapped = OldFrame.With(Wrap + ", jointPlies: 2, jointAnchors: true");

        Assert.True(wrapped.Index(FailureFamily.Shear) > 1.5 * Bare.Index(FailureFamily.Shear));
        Assert.True(wrapped.Foot().UltimateRotation(200) > 1.1 * Bare.Foot().UltimateRotation(200));
        Assert.True(wrapped.Check(Beam, "existing-rc.gravity.shear").Capacity > Bare.Check(Beam, "existing-rc.gravity.shear").Capacity + 30);

        // A corner joint shows one face each way, and one in the long side both. The fibres work at 0.4 %.
        Assert.Equal(2 * 0.167 * 920 / 300, wrapped.Panel("ground/a/joint", BendingAxis.Y).Zone.Clamping, 1e-9);
        Assert.Equal(2 * 2 * 0.167 * 920 / 300, wrapped.Panel("ground/b/joint", BendingAxis.Y).Zone.Clamping, 1e-9);
    }

    [Theory]
    [InlineData("closed: false", "does not close")]
    [InlineData("strips: { width: 0.1, spacing: 0.5 }", "too far apart")]
    [InlineData("cornerRadius: 5, jointPlies: 3", "rounded")]
    public void A_wrap_that_is_open_or_sparse_or_on_sharp_corners_gains_nothing(string fault, string reason)
    {
        var wrapped = OldFrame.With($"{Wrap}, types: [column], {fault}");

        AssertNoGain(wrapped);
        wrapped.AssertWarns("existing-rc.warn.no-confinement", reason);
    }

    [Fact]
    public void A_wrap_does_not_confine_a_long_rectangle()
    {
        var text = OldFrame.Text.With("width: 0.3, depth: 0.4", "width: 0.3, depth: 0.7");
        var (bare, wrapped) = (new OldFrame(text), new OldFrame($"{text}works: [{{ name: work, types: [column], {Wrap} }}]"));

        Assert.Equal(bare.Foot().UltimateRotation(200), wrapped.Foot().UltimateRotation(200));
        Assert.Equal(bare.Foot().SquashLoad, wrapped.Foot().SquashLoad);
    }

    [Theory]
    [InlineData($"{{ name: one, {Wrap} }}, {{ name: two, {Wrap} }}", "already has the work 'one'")]
    [InlineData($"{{ name: one, {Jacket}, bars: {{ count: 8, diameter: 16 }} }}", "both columns and beams")]
    [InlineData($"{{ name: one, {Cage}, spacing: 0.03 }}", "centre to centre")]
    public void A_work_that_cannot_be_built_is_refused(string works, string cause) => Assert.Contains(
        Assert.Throws<BadInputException>(() => TestHouse.Read($"{OldFrame.Text}works: [{works}]")).Problems,
        problem => problem.Message.Text.Contains(cause, StringComparison.Ordinal));

    private static void AssertNoGain(OldFrame frame)
    {
        Assert.All(Bare.Findings.Checks, check => Assert.Equal(check.Utilisation, frame.Check(check.Element, check.Id).Utilisation, 1e-9));
        Assert.Equal(Bare.Foot().UltimateRotation(200), frame.Foot().UltimateRotation(200));
    }
}
