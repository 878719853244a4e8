using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>The sections of a wall's members, which resist in the wall's plane only. They are cracked, but for X-LAM.</summary>
internal sealed class WallSections
{
    /// <summary>The share of a stiffness that is kept where the model ignores it, so that the matrix stays regular.</summary>
    private const double Ignored = 1e-4;

    private const double ShearFactor = 1.2;

    private readonly double _thickness;
    private readonly Moduli _wall, _ring;
    private readonly Func<Pier, PierSprings>? _springs;

    public WallSections(Building building, CodeEdition edition, ModelWall wall, double cracking, IReadOnlyDictionary<string, PierFixings> fixings)
    {
        Type = building.WallTypes[wall.Type];
        IsConcrete = building.Materials[Type.Material] is ConcreteMaterial;
        (_thickness, _wall, _ring) = (wall.Thickness, Cracked(Type.Material), Cracked(Type.RingBeam?.Material ?? Type.Material));
        if (XlamWallModel.Is(building, wall))
        {
            var panel = XlamWallModel.PanelOf(edition, building, Type);

            // G* holds for the whole section, so it undoes the shape factor.
            _wall = new(panel.AsWall.Stretch / _thickness, ShearFactor * panel.AsWall.Shear / _thickness);
            _springs = pier => PierSprings.Of(building.Catalogue, panel, pier, fixings[pier.Id]);
        }

        Moduli Cracked(string name)
        {
            var material = ElasticMaterial.Of(building.Materials[name], edition);
            return new(cracking * Units.MPaToKPa(material.ElasticModulus), cracking * Units.MPaToKPa(material.ShearModulus));
        }
    }

    public WallType Type { get; }

    public bool IsConcrete { get; }

    public bool IsXlam => _springs is not null;

    /// <summary>E·t, kN/m.</summary>
    public double Stretch => _wall.E * _thickness;

    /// <summary>G·t, kN/m.</summary>
    public double Shear => _wall.G * _thickness;

    /// <summary>With local y along the wall.</summary>
    public FrameSection Of(Pier pier)
    {
        var beam = Rectangle(_wall, pier.Length);
        return new(beam.E, beam.G, beam.Area, beam.Iz, beam.Iy, beam.J) { ShearAreaY = beam.ShearAreaZ * (pier.GravityOnly ? Ignored : 1) };
    }

    /// <summary>Null for a pier that is built into what it stands on.</summary>
    public PierSprings? Springs(Pier pier) => _springs?.Invoke(pier);

    public FrameSection Spandrel(WallOpening opening) => Rectangle(_wall, opening.SpandrelDepth);

    public FrameSection RingBeam(RingBeam ringBeam) => Rectangle(_ring, ringBeam.Depth);

    /// <summary>With local z along its depth.</summary>
    private FrameSection Rectangle(Moduli moduli, double depth)
    {
        var area = _thickness * depth;
        var outOfPlane = Ignored * area * _thickness * _thickness / 12;
        return new(moduli.E, moduli.G, area, area * depth * depth / 12, outOfPlane, outOfPlane) { ShearAreaZ = area / ShearFactor };
    }

    private readonly record struct Moduli(double E, double G);
}
