using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam.Walls;

/// <summary>An X-LAM pier with the fixings of the analysis looked up.</summary>
internal sealed record FixedPier(XlamPier Model, PierFixings Fixings)
{
    public string Id => Model.Pier.Id;

    public Rocking Rocking { get; } = PierSprings.Geometry(Model.Pier, Fixings.HoldDowns.Count, Fixings.Toe);

    public ConnectorStrength HoldDown => Model.Wall.HoldDowns.First(product => product.Name == Fixings.HoldDowns.Product);

    public ConnectorStrength Bracket => Model.Wall.Brackets.First(product => product.Name == Fixings.Brackets.Product);

    public ConnectorStrength HeadBracket => Model.Wall.HeadBrackets.First(product => product.Name == Fixings.HeadBrackets.Product);

    public ScrewJoint Screw => Model.Wall.Screws.First(product => product.Name == Fixings.JointScrews.Product);

    /// <summary>The greatest shear that the brackets at its foot can bring, kN.</summary>
    public double Overstrong => Fixings.Brackets.Count * Model.Overstrong(Bracket);

    /// <summary>Starts a working with N, M and the rocking geometry, and ends it with T.</summary>
    public Working Tension(double axial, double moment) => new Working()
        .Given("N", axial, "kN", "timber.symbol.axial").Given("M", Math.Abs(moment), "kN·m", "xlam.symbol.overturning")
        .Given("L", Rocking.Length, "m", "xlam.symbol.length").Given("a", Rocking.Inset, "m", "xlam.symbol.inset")
        .Given("x", Rocking.Toe, "m", "xlam.symbol.toe")
        .Step("z", "{L} - {a} - {x} / 2", Rocking.Arm, "m", "xlam.symbol.arm")
        .Step(
            "T", axial < 0 ? "max(({M} - {N} · ({L} - {x}) / 2) / {z}, {M} / ({L} - 2 · {a}) - {N} / 2)" : "max(0, ({M} - {N} · ({L} - {x}) / 2) / {z})",
            Rocking.Tension(axial, moment), "kN", "xlam.symbol.tension");

    /// <summary>The same, ending with p, the greatest line load.</summary>
    public Working Pressure(double axial, double moment) => Tension(axial, moment).Step(
        "p",
        Rocking.Tension(axial, moment) > 0 || axial <= 0
            ? "max(0, {N} + {T}) / {x}"
            : "max({N} / ({L} - 2 · {M} / {N}), min({N} / {x}, {N} / {L} + 6 · {M} / {L}^2))",
        Rocking.Pressure(axial, moment), "kN/m", "xlam.symbol.pressure");
}
