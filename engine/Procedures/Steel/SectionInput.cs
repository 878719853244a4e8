using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Steel;

internal enum ShapeInput
{
    [JsonStringEnumMemberName("I")]
    I,

    [JsonStringEnumMemberName("RHS")]
    Rhs,

    [JsonStringEnumMemberName("CHS")]
    Chs,
}

/// <summary>A rolled I or a hot-finished tube, with its dimensions in mm. A property that is left out is computed from them.</summary>
internal sealed record SectionInput(
    ShapeInput Shape, double H, double? B = null, double? Tw = null, double? Tf = null, double? R = null, double? T = null,
    double? Area = null, double? InertiaY = null, double? InertiaZ = null, double? TorsionConstant = null,
    double? ElasticModulusY = null, double? ElasticModulusZ = null, double? PlasticModulusY = null, double? PlasticModulusZ = null)
{
    public SteelSection Section()
    {
        var open = Shape == ShapeInput.I;
        var profile = new SteelProfile
        {
            Shape = open ? ProfileShape.I : Shape == ShapeInput.Rhs ? ProfileShape.RectangularTube : ProfileShape.RoundTube,
            Height = Require.Positive(H, "section.h"),
            Width = Shape == ShapeInput.Chs ? null : Needed(B, "section.b"),
            Thickness = open ? Needed(Tw, "section.tw") : Needed(T, "section.t"),
            FlangeThickness = open ? Needed(Tf, "section.tf") : null,
            RootRadius = open ? Require.NotNegative(Require.Given(R, "section.r"), "section.r") : null,
            HotFinished = true,
        };
        if (SteelSection.IsSolid(profile)) throw new BadInputException("section", Messages.Get("steel.input.too-thick"));

        var section = SteelSection.Of(profile);
        return section with
        {
            Made = Fabrication.Hot,
            Area = Require.Positive(Area ?? section.Area, "section.area"),
            Iy = Require.Positive(InertiaY ?? section.Iy, "section.inertiaY"),
            Iz = Require.Positive(InertiaZ ?? section.Iz, "section.inertiaZ"),
            It = Require.Positive(TorsionConstant ?? section.It, "section.torsionConstant"),
            ElasticY = Require.Positive(ElasticModulusY ?? section.ElasticY, "section.elasticModulusY"),
            ElasticZ = Require.Positive(ElasticModulusZ ?? section.ElasticZ, "section.elasticModulusZ"),
            PlasticY = Require.Positive(PlasticModulusY ?? section.PlasticY, "section.plasticModulusY"),
            PlasticZ = Require.Positive(PlasticModulusZ ?? section.PlasticZ, "section.plasticModulusZ"),
        };
    }

    private static double Needed(double? value, string path) => Require.Positive(Require.Given(value, path), path);
}
