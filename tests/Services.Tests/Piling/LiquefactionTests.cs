using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Piling;

public class LiquefactionTests
{
    private static readonly AnalysedBuilding OnPiles = TestHouse.Example("tracker", "published");
    private static readonly SoilLayer Sand = new() { Thickness = 20, UnitWeight = 19, FrictionAngle = 32 }, Clay = Sand with { UndrainedStrength = 60 };

    [Fact]
    public void Loose_sand_fails_at_its_foot_as_worked_by_hand()
    {
        var check = Assert.Single(Screen(2, Sand with { Thickness = 6, BlowCount = 10 }, Clay).Checks);
        var hazard = OnPiles.Hazard.LimitStates[LimitState.SLV];

        Assert.Equal(0.65 * hazard.Ag * hazard.S * 114 / (114 - 39.24) * 0.9541, check.Demand, 5);
        Assert.Equal(0.1131 / 1.25, check.Capacity, 3);
        Assert.False(check.Passed);
        WorkingTests.Verify(check);
    }

    [Fact]
    public void Fines_help_and_the_weaker_of_two_tests_governs()
    {
        var blows = Sand with { BlowCount = 20 };

        Assert.True(Capacity(blows with { Fines = 0.2 }) > Capacity(blows));
        Assert.Equal(Capacity(Sand with { ConeResistance = 40 }), Capacity(Sand with { BlowCount = 40, ConeResistance = 40 }));
        Assert.Equal(Capacity(blows), Capacity(blows with { ConeResistance = 300 }));

        static double Capacity(SoilLayer soil)
        {
            var check = Assert.Single(Screen(2, soil).Checks);
            WorkingTests.Verify(check);
            return check.Capacity;
        }
    }

    [Fact]
    public void Dense_sand_its_grading_or_clay_need_no_check() => Assert.All(
        [Sand with { BlowCount = 31 }, Sand with { ConeResistance = 181 }, Sand with { GradingExcludesLiquefaction = true }, Clay],
        soil => Assert.True(Screen(2, soil) is { Checks: [], NotChecked: [] }));

    [Fact]
    public void Missing_data_never_exclude_it()
    {
        Assert.NotEmpty(Screen(2, Sand with { Thickness = 5, BlowCount = 35 }, Sand).NotChecked);
        Assert.NotEmpty(Screen(2, Sand with { Thickness = 8, BlowCount = 35 }).NotChecked);
        Assert.NotEmpty(Screen(10, Sand with { Thickness = 8 }).NotChecked);
    }

    [Fact]
    public void Water_below_15_metres_does_not_exempt_piles() => Assert.NotEmpty(Screen(17, Sand).NotChecked);

    private static StageFindings Screen(double water, params SoilLayer[] layers)
    {
        var site = OnPiles.Basis.Site with { WaterDepth = water, Ground = layers };
        var findings = FoundationsStage.Run(OnPiles with { Basis = OnPiles.Basis with { Site = site } });
        return new StageFindings
        {
            Checks = [.. findings.Checks.Where(check => check.Id == "liquefaction.layer")],
            NotChecked = [.. findings.NotChecked.Where(note => note.Key.Contains("liquefaction", StringComparison.Ordinal))],
        };
    }
}
