using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Input.Rules;

internal static class PileRules
{
    /// <summary>m: the thinnest pile that holds a cage, the thickest micropile, and the least grout round a tube.</summary>
    public const double ThinnestCaged = 0.2, ThickestMicropile = 0.3, Grout = 0.02;

    public static void Check(ProjectFile file, ProblemLog log)
    {
        var foundation = new RecordRules("foundations", log);
        foundation.Refuse(file.Foundations is { Kind: FoundationKind.Piles, Piles: null }, "piles", "input.value.needed-with", "kind: piles");
        foundation.Refuse(file.Foundations is { Kind: not FoundationKind.Piles, Piles: not null }, "piles", "pile.input.other-kind");
        if (file.Foundations is not { Kind: FoundationKind.Piles, Piles: { } piles }) return;

        var (rules, micropile) = (foundation.Inside("piles"), piles.Installation == PileInstallation.Micropile);
        rules.Refuse(piles.PerColumn is not (null or 1 or 2 or 4 or 6 or 9 or 12 or 16), "perColumn", "pile.input.count");
        foundation.Refuse(!piles.Tied && file.Foundations.TieBeams is not null, "tieBeams", "pile.input.untied");
        foundation.Refuse(file.Foundations.Method is not null, "method", "pile.input.shallow-only");
        foundation.Refuse(file.Foundations.DepthFactors is not null, "depthFactors", "pile.input.shallow-only");
        foundation.Refuse(file.Foundations.SoilInertia is not null, "soilInertia", "pile.input.shallow-only");
        foundation.Refuse(file.Foundations.SubgradeModulus is not null, "subgradeModulus", "pile.input.shallow-only");
        rules.Refuse(piles is { PerColumn: 1, GroupSpacing: not null }, "groupSpacing", "pile.input.single");
        if (!rules.AreSound("installation", "diameter")) return;

        rules.Refuse(micropile && piles.Bars is not null, "bars", "pile.input.cage-in-micropile");
        rules.Refuse(micropile && piles.Hoops is not null, "hoops", "pile.input.cage-in-micropile");
        rules.Refuse(!micropile && piles.Tube is not null, "tube", "pile.input.tube-in-pile");
        rules.Refuse(!micropile && piles.Diameter < ThinnestCaged, "diameter", "pile.input.thin", ThinnestCaged);
        rules.Refuse(micropile && piles.Diameter > ThickestMicropile, "diameter", "pile.input.thick", ThickestMicropile);
        rules.Refuse(piles.Length < 3 * piles.Diameter, "length", "pile.input.stubby");
        rules.Refuse(piles.GroupSpacing < piles.Diameter, "groupSpacing", "pile.input.overlap");
        rules.Refuse(piles.WallSpacing < piles.Diameter, "wallSpacing", "pile.input.overlap");
        rules.Inside("bars").Refuse(piles.Bars?.Count < 4, "count", "pile.input.few-bars");
        if (piles.Tube is { } tube) Check(tube, piles.Diameter, rules.Inside("tube"));
    }

    public static void Check(PileTube tube, double hole, RecordRules inside)
    {
        inside.Refuse(!SteelGrade.IsGrade(tube.Grade), "grade", "pile.input.grade");
        inside.Refuse(tube.Diameter / 1000 > hole - 2 * Grout, "diameter", "pile.input.wide-tube", 1000 * Grout);
        inside.Refuse(tube.Thickness > tube.Diameter / 3, "thickness", "pile.input.solid-tube");
    }
}
