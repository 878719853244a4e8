using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Loads;

/// <summary>The wind on the building as a closed box or an open canopy, with the pressure at its top over its whole height.</summary>
internal sealed class BuildingWind
{
    private readonly CodeEdition _edition;
    private readonly BuildingModel _model;
    private readonly double _top;
    private readonly WindCoefficients _alongX, _alongY;

    public BuildingWind(DesignBasis basis, Building building, HazardResult hazard, BuildingModel model, FindingsBuilder findings)
    {
        (_edition, _model) = (basis.Code, model);
        _top = Math.Max(
            model.Walls.Select(wall => model.Storeys[wall.Storey].Base + wall.Piers.Max(pier => Math.Max(pier.Height, pier.ClearHeight))).DefaultIfEmpty()
                .Max(),
            model.Parapets.Select(parapet => parapet.Base + parapet.Height).Concat(model.Floors.Select(Ridge))
                .Concat(model.Joints.Select(joint => joint.Level)).DefaultIfEmpty().Max());

        var site = basis.Site;
        var ofSite = Wind.Exposure(hazard.WindZone, site.TerrainRoughness ?? TerrainRoughness.D, site.DistanceToCoast ?? 0, hazard.Altitude);
        var exposure = building.Wind.Exposure ?? ofSite;
        if (building.Wind.Exposure is not null)
        {
            findings.Assume("wind.exposure", "canopy.assume.exposure", exposure.ToString(), ofSite.ToString());
        }
        else
        {
            if (site.TerrainRoughness is null) findings.Assume("site.terrainRoughness", "loads.assume.roughness");
            if (site.DistanceToCoast is null) findings.Assume("site.distanceToCoast", "loads.assume.coast");
        }

        var velocity = Wind.ReferenceVelocity(Wind.BaseVelocity(_edition, hazard.WindZone, hazard.Altitude));
        PeakPressure = Wind.ReferencePressure(velocity) * Wind.ExposureCoefficient(exposure, _top);
        var isOpen = building.Wind.Canopy is not null;
        findings.Assume(null, isOpen ? "canopy.assume.wind" : "loads.assume.wind", hazard.WindZone, velocity, exposure.ToString(), _top, PeakPressure);
        Canopy = isOpen ? new CanopyWind(_edition, building, model, PeakPressure, findings) : null;

        var ground = Region.FromRings(model.Storeys[0].Outline);
        _alongX = WindCoefficients.Of(_edition, _top, ground.Extent(new(1, 0)).Length);
        _alongY = WindCoefficients.Of(_edition, _top, ground.Extent(new(0, 1)).Length);
    }

    public double PeakPressure { get; }

    /// <summary>Null for a closed building.</summary>
    public CanopyWind? Canopy { get; }

    public double OnOuterWall => PeakPressure * new[] { _alongX, _alongY }.Max(box =>
        Math.Max(box.WindwardWall - box.InternalMin, box.InternalMax - Math.Min(box.SideWall, box.LeewardWall)));

    public double OnInnerWall => PeakPressure * Math.Max(_alongX.InternalMax, -_alongX.InternalMin);

    /// <summary>The net pressure, with suction as its negative minimum.</summary>
    public Extremes OnRoof(double pitch)
    {
        var (outside, inside) = (WindCoefficients.RoofEnvelope(_edition, pitch), WindCoefficients.Internal(_edition));
        return new(PeakPressure * Math.Min(0, outside.Min - inside.Max), PeakPressure * Math.Max(0, outside.Max - inside.Min));
    }

    /// <summary>Each level takes the wind on half of the storey below it and half of the one above; the highest takes the roof too.</summary>
    /// <remarks>For a canopy, the largest forces of its own cases.</remarks>
    public StoreyWind OnStorey(int index)
    {
        var storey = _model.Storeys[index];
        var above = _model.Storeys.ElementAtOrDefault(index + 1);
        var outline = Region.FromRings(storey.Outline);
        var (x, y) = (outline.Extent(new(1, 0)), outline.Extent(new(0, 1)));
        if (Canopy is not null)
        {
            var pushes = Canopy.Loads.Select(load => load.Case.Push!).ToList();
            return new(pushes.Max(push => Math.Abs(push.AlongX)), pushes.Max(push => Math.Abs(push.AlongY)), new Point(x.Middle, y.Middle));
        }

        var height = (above is null ? _top : (above.Base + above.Top) / 2) - (storey.Base + storey.Top) / 2;
        return new(Net(_alongX) * y.Length * height, Net(_alongY) * x.Length * height, new Point(x.Middle, y.Middle));

        double Net(WindCoefficients box) => PeakPressure * (box.WindwardWall - box.LeewardWall);
    }

    private double Ridge(ModelFloor floor)
    {
        var storey = _model.Storeys[floor.Storey];
        return floor.Slope is not { } slope || floor.IsStair
            ? storey.Top
            : storey.Top + floor.Shape.Extent(PointAlgebra.Heading(slope.Direction)).Length * PointAlgebra.Tangent(slope.Angle) / 2;
    }
}
